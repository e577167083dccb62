/** Charts as data. A task adds {@link org.azar.api.chart.Chart}s to its result, and the host draws them. */
@NullMarked
package org.azar.api.chart;

import org.jspecify.annotations.NullMarked;
