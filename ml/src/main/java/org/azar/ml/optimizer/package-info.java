/** Rules for stepping against noisy gradients. Start at {@link org.azar.ml.optimizer.Optimizers}. */
@NullMarked
package org.azar.ml.optimizer;

import org.jspecify.annotations.NullMarked;
