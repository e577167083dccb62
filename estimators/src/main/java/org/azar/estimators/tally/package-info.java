/** Mergeable summaries of samples, and the estimates read from them. Start at {@link org.azar.estimators.tally.Tally}. */
@NullMarked
package org.azar.estimators.tally;

import org.jspecify.annotations.NullMarked;
