/** JMH benchmarks of Azar beside its peers. {@link org.azar.benchmarks.Benchmarks} runs them and prints the ratios. */
@NullMarked
package org.azar.benchmarks;

import org.jspecify.annotations.NullMarked;
