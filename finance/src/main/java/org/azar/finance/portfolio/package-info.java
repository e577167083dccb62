/** Books of stocks and options, and how prices change over a horizon. {@code org.azar.finance.risk.Risk} measures their risk. */
@NullMarked
package org.azar.finance.portfolio;

import org.jspecify.annotations.NullMarked;
