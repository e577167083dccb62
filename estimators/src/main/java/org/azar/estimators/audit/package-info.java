/**
 * Looks for what a sampler would miss, and mends the sampler or says so. {@link org.azar.estimators.audit.Repair} does the first for
 * {@code auto}, and {@link org.azar.estimators.audit.Review} the second for a run that has ended.
 */
@NullMarked
package org.azar.estimators.audit;

import org.jspecify.annotations.NullMarked;
