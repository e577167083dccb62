/** Fits distributions to data by maximum likelihood. Start at {@link org.azar.rng.fit.Fit}. */
@NullMarked
package org.azar.rng.fit;

import org.jspecify.annotations.NullMarked;
