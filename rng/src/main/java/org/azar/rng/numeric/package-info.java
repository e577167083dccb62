/** Numerical methods that serve any law. Start at {@link org.azar.rng.numeric.NumericLaw}. */
@NullMarked
package org.azar.rng.numeric;

import org.jspecify.annotations.NullMarked;
