/** Runs the host's blocks on Apache Spark. Start at {@link org.azar.spark.SparkMain}. */
@NullMarked
package org.azar.spark;

import org.jspecify.annotations.NullMarked;
