/**
 * Probability distributions on the real line, and the forms in which formulas state them. Start at
 * {@link org.azar.api.distribution.Distribution}.
 */
@NullMarked
package org.azar.api.distribution;

import org.jspecify.annotations.NullMarked;
