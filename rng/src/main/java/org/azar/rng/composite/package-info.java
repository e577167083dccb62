/** Distributions that are made from other distributions, or from a density. */
@NullMarked
package org.azar.rng.composite;

import org.jspecify.annotations.NullMarked;
