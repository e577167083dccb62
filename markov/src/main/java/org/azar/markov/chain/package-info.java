/** Chains on finitely many states. Start at {@link org.azar.markov.chain.MarkovChain}. */
@NullMarked
package org.azar.markov.chain;

import org.jspecify.annotations.NullMarked;
