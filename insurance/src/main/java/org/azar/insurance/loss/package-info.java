/** What an insurer loses in a year, before and after reinsurance. Start at {@link org.azar.insurance.loss.AggregateLoss}. */
@NullMarked
package org.azar.insurance.loss;

import org.jspecify.annotations.NullMarked;
