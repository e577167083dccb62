/** The Ising model on a square lattice. Start at {@link org.azar.markov.ising.Ising}. */
@NullMarked
package org.azar.markov.ising;

import org.jspecify.annotations.NullMarked;
