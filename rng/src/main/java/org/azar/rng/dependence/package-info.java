/** Variables that move together. Start at {@link org.azar.rng.dependence.Copula}. */
@NullMarked
package org.azar.rng.dependence;

import org.jspecify.annotations.NullMarked;
