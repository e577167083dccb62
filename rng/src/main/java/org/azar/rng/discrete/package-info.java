/** The families of distributions made of atoms. */
@NullMarked
package org.azar.rng.discrete;

import org.jspecify.annotations.NullMarked;
