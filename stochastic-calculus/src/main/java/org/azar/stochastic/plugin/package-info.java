/** The scenario records and tasks of stochastic calculus. */
@NullMarked
package org.azar.stochastic.plugin;

import org.jspecify.annotations.NullMarked;
