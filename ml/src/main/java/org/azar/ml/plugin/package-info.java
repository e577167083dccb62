/** The scenario records and tasks of the plugin {@code ml}. */
@NullMarked
package org.azar.ml.plugin;

import org.jspecify.annotations.NullMarked;
