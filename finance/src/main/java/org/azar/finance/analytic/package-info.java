/** Closed forms of option prices. Start at {@link org.azar.finance.analytic.ClosedForms}. */
@NullMarked
package org.azar.finance.analytic;

import org.jspecify.annotations.NullMarked;
