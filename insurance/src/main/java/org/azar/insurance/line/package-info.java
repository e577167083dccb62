/** Lines of business and their reinsurance. {@code org.azar.insurance.loss.AggregateLoss} finds what they lose in a year. */
@NullMarked
package org.azar.insurance.line;

import org.jspecify.annotations.NullMarked;
