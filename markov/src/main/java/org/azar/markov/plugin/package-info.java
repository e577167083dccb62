/** The scenario records and tasks of the plugin {@code markov}. */
@NullMarked
package org.azar.markov.plugin;

import org.jspecify.annotations.NullMarked;
