/** Prices options, with their Greeks. Start at {@link org.azar.finance.pricing.Pricing}. */
@NullMarked
package org.azar.finance.pricing;

import org.jspecify.annotations.NullMarked;
