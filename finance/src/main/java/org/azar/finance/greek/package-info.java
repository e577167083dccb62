/** Greeks, as differences between the payoffs of one path in nearby markets. Start at {@link org.azar.finance.greek.Stencils}. */
@NullMarked
package org.azar.finance.greek;

import org.jspecify.annotations.NullMarked;
