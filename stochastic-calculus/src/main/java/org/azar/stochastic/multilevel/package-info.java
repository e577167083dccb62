/** Multilevel Monte Carlo. Start at {@link org.azar.stochastic.multilevel.Multilevel}. */
@NullMarked
package org.azar.stochastic.multilevel;

import org.jspecify.annotations.NullMarked;
