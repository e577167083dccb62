/** The probability that an insurer's surplus ever falls below 0. Start at {@link org.azar.insurance.ruin.Ruin}. */
@NullMarked
package org.azar.insurance.ruin;

import org.jspecify.annotations.NullMarked;
