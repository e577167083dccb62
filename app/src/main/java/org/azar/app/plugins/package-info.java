/** Finds, selects and wires plugins. Start at {@link org.azar.app.plugins.Plugins}. */
@NullMarked
package org.azar.app.plugins;

import org.jspecify.annotations.NullMarked;
