/**
 * Numerical methods, which the modules share and users do not see. Start at {@link org.azar.rng.numeric.Roots},
 * {@link org.azar.rng.numeric.Minimiser}, or {@link org.azar.rng.numeric.NumericDistribution} for those that serve any distribution.
 */
@NullMarked
package org.azar.rng.numeric;

import org.jspecify.annotations.NullMarked;
