/** The commands. Start at {@link org.azar.app.cli.Main}. */
@NullMarked
package org.azar.app.cli;

import org.jspecify.annotations.NullMarked;
