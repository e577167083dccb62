/** Named processes with exact or nearly exact steps. Start at {@link org.azar.stochastic.process.NamedProcess}. */
@NullMarked
package org.azar.stochastic.process;

import org.jspecify.annotations.NullMarked;
