/** Systems of stochastic differential equations, and functions of their paths. Start at {@link org.azar.stochastic.sde.Sde}. */
@NullMarked
package org.azar.stochastic.sde;

import org.jspecify.annotations.NullMarked;
