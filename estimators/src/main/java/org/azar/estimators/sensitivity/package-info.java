/** Which inputs drive an output. Start at {@link org.azar.estimators.sensitivity.Sensitivity}. */
@NullMarked
package org.azar.estimators.sensitivity;

import org.jspecify.annotations.NullMarked;
