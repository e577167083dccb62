/** How anything is run: its settings, its threads and its end. Start at {@link org.azar.api.run.Problem}. */
@NullMarked
package org.azar.api.run;

import org.jspecify.annotations.NullMarked;
