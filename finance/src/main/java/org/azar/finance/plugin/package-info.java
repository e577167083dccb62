/** The scenario records and tasks of the plugin {@code finance}. */
@NullMarked
package org.azar.finance.plugin;

import org.jspecify.annotations.NullMarked;
