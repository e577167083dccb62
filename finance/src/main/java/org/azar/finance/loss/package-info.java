/** The loss of a portfolio over a horizon: in full, and as a quadratic in the risk factors. */
@NullMarked
package org.azar.finance.loss;

import org.jspecify.annotations.NullMarked;
