/** The families of distributions with a density. */
@NullMarked
package org.azar.rng.continuous;

import org.jspecify.annotations.NullMarked;
