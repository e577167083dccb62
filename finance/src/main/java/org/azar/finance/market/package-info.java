/** What options are written on. Start at {@link org.azar.finance.market.Market}. Times are in years, and rates compound continuously. */
@NullMarked
package org.azar.finance.market;

import org.jspecify.annotations.NullMarked;
