/** The terms of options. Each {@link org.azar.finance.option.Contract} is priced by {@code org.azar.finance.pricing.Pricing}. */
@NullMarked
package org.azar.finance.option;

import org.jspecify.annotations.NullMarked;
