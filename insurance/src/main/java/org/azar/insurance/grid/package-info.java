/** Statistics of a random total without sampling, from its distribution on a lattice. Start at {@link org.azar.insurance.grid.Solver}. */
@NullMarked
package org.azar.insurance.grid;

import org.jspecify.annotations.NullMarked;
