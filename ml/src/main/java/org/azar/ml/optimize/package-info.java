/** Stochastic gradient methods. Start at {@link org.azar.ml.optimize.Optimizer}, or at {@link org.azar.ml.optimize.Minimization} for a formula. */
@NullMarked
package org.azar.ml.optimize;

import org.jspecify.annotations.NullMarked;
