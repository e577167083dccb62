/** The examples that a model learns from. Start at {@link org.azar.ml.data.Examples}. */
@NullMarked
package org.azar.ml.data;

import org.jspecify.annotations.NullMarked;
