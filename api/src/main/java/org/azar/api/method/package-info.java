/** How a model is sampled. Start at {@link org.azar.api.method.Method}. */
@NullMarked
package org.azar.api.method;

import org.jspecify.annotations.NullMarked;
