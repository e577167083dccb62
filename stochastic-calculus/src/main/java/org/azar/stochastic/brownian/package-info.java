/** Brownian motion on a grid of times. Start at {@link org.azar.stochastic.brownian.BrownianMotion}. */
@NullMarked
package org.azar.stochastic.brownian;

import org.jspecify.annotations.NullMarked;
