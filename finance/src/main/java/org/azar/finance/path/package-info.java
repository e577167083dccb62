/** Paths of prices, and the normal shocks that drive them. */
@NullMarked
package org.azar.finance.path;

import org.jspecify.annotations.NullMarked;
