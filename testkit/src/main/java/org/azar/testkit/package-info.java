/**
 * {@link org.azar.testkit.FamilyContract}, {@link org.azar.testkit.DistributionContract} and {@link org.azar.testkit.MethodContract}
 * throw an {@link AssertionError} that lists every breach. Their seeds are fixed, and a sound subject fails with a chance below 1e-4.
 */
@NullMarked
package org.azar.testkit;

import org.jspecify.annotations.NullMarked;
