/** What a plugin gives the host, and what it may ask of it. Start at {@link org.azar.api.plugin.Plugin}. */
@NullMarked
package org.azar.api.plugin;

import org.jspecify.annotations.NullMarked;
