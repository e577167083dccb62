/** The distributions of random sums on a lattice, without sampling. */
@NullMarked
package org.azar.rng.lattice;

import org.jspecify.annotations.NullMarked;
