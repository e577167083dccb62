/** The calibration study: how often intervals cover answers that are known by other means. */
@NullMarked
package org.azar.benchmarks.calibration;

import org.jspecify.annotations.NullMarked;
