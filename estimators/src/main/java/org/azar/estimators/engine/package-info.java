/** Draws blocks on threads and merges them in order. Start at {@link org.azar.estimators.engine.Engine}. */
@NullMarked
package org.azar.estimators.engine;

import org.jspecify.annotations.NullMarked;
