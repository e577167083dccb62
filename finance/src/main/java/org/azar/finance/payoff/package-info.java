/** What each contract pays on a batch of paths. Start at {@link org.azar.finance.payoff.Products}. */
@NullMarked
package org.azar.finance.payoff;

import org.jspecify.annotations.NullMarked;
