/** Networks that are trained, saved and used. Start at {@link org.azar.ml.model.Training}. */
@NullMarked
package org.azar.ml.model;

import org.jspecify.annotations.NullMarked;
