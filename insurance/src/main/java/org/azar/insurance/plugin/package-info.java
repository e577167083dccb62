/** The scenario records and tasks of the plugin {@code insurance}. */
@NullMarked
package org.azar.insurance.plugin;

import org.jspecify.annotations.NullMarked;
