/** The far tails of a sum of independent terms. Start at {@link org.azar.estimators.sum.SumTail}. */
@NullMarked
package org.azar.estimators.sum;

import org.jspecify.annotations.NullMarked;
