/** The ways of sampling, to give to {@link org.azar.estimators.Simulation#method}. */
@NullMarked
package org.azar.estimators.method;

import org.jspecify.annotations.NullMarked;
