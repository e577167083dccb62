/** The least mean of a formula. Start at {@link org.azar.ml.minimize.Minimization}. */
@NullMarked
package org.azar.ml.minimize;

import org.jspecify.annotations.NullMarked;
