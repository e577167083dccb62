/** Runs models and returns estimates with their errors. Start at {@link org.azar.estimators.Simulation}. */
@NullMarked
package org.azar.estimators;

import org.jspecify.annotations.NullMarked;
