/** The scenario records and tasks of the {@code estimators} plugin. */
@NullMarked
package org.azar.estimators.plugin;

import org.jspecify.annotations.NullMarked;
