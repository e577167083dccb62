/** Simulated annealing. Start at {@link org.azar.markov.anneal.Annealing}. */
@NullMarked
package org.azar.markov.anneal;

import org.jspecify.annotations.NullMarked;
