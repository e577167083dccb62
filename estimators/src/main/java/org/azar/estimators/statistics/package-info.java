/**
 * Intervals, stopping and warnings for every sampler, which says only what its independent units are. Start at {@link
 * org.azar.estimators.statistics.Linear} and {@link org.azar.estimators.statistics.Diagnostics}.
 */
@NullMarked
package org.azar.estimators.statistics;

import org.jspecify.annotations.NullMarked;
