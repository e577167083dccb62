/** Averages along Markov chains of any state, with errors that allow for autocorrelation. Start at {@link org.azar.markov.series.Chains}. */
@NullMarked
package org.azar.markov.series;

import org.jspecify.annotations.NullMarked;
