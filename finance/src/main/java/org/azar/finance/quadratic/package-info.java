/** Quadratic forms in normal or Student factors: their distributions, and sampling under their exponential tilts. */
@NullMarked
package org.azar.finance.quadratic;

import org.jspecify.annotations.NullMarked;
