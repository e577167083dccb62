/** The built-in distributions, for use from Java. Start at {@link org.azar.rng.distribution.Distributions}. */
@NullMarked
package org.azar.rng.distribution;

import org.jspecify.annotations.NullMarked;
