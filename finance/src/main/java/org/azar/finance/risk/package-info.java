/** A portfolio's value at risk and expected shortfall. Start at {@link org.azar.finance.risk.Risk}. */
@NullMarked
package org.azar.finance.risk;

import org.jspecify.annotations.NullMarked;
