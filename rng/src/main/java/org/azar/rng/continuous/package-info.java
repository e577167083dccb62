/** The families of laws with a density. */
@NullMarked
package org.azar.rng.continuous;

import org.jspecify.annotations.NullMarked;
