/** The module's face to the host. */
@NullMarked
package org.azar.rng.plugin;

import org.jspecify.annotations.NullMarked;
