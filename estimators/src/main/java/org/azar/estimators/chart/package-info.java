/** The charts that tasks of every kind share. */
@NullMarked
package org.azar.estimators.chart;

import org.jspecify.annotations.NullMarked;
