package org.azar.markov.series;

import java.util.Arrays;
import org.azar.rng.ColumnMath;
import java.util.stream.DoubleStream;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Whether several chains agree, and what they are worth, as Vehtari, Gelman, Simpson, Carpenter and Burkner (2021) define it. Each is
 * NaN if the draws are all the same.
 *
 * @param rHat the larger of the split R-hats of the ranks and of the ranks of the distances from the median
 * @param bulkEss the effective size of the ranks
 * @param tailEss the smaller of the effective sizes of the tails beyond 5% and 95%
 */
public record Diagnostics(double rHat, double bulkEss, double tailEss) {
/** The chains are of one length. */
public static Diagnostics of(double[][] chains) {
double[] sorted = Stream.of(chains).flatMapToDouble(DoubleStream::of).sorted().toArray();
double median = quantile(sorted, 0.5);
double[][] scores = ranked(Autocorrelation.split(chains));
double folded = rHatOf(ranked(Autocorrelation.split(mapped(chains, x -> Math.abs(x - median)))));
double tail = DoubleStream.of(0.05, 0.95).map(level -> quantile(sorted, level))
 .map(cut -> Autocorrelation.effectiveSize(Autocorrelation.split(mapped(chains, x -> x <= cut ? 1 : 0)))).filter(size -> !Double.isNaN(size)).min().orElse(Double.NaN);
return new Diagnostics(Double.isNaN(folded) ? rHatOf(scores) : Math.max(rHatOf(scores), folded), Autocorrelation.effectiveSize(scores), tail);
}

static double[][] mapped(double[][] chains, DoubleUnaryOperator function) {
return Stream.of(chains).map(chain -> DoubleStream.of(chain).map(function).toArray()).toArray(double[][]::new);
}

private static double quantile(double[] sorted, double level) {
double place = level * (sorted.length - 1);
int below = (int) place;
return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
}

/** Normal scores of the ranks over all chains, with ties sharing theirs. */
private static double[][] ranked(double[][] chains) {
double[] sorted = Stream.of(chains).flatMapToDouble(DoubleStream::of).map(x -> x + 0.0).sorted().toArray();
double[] scores = new double[sorted.length];
for (int from = 0, to = 0; from < sorted.length; from = to) {
while (to < sorted.length && sorted[to] == sorted[from]) { to++; }
Arrays.fill(scores, from, to, ((from + 1 + to) / 2.0 - 0.375) / (sorted.length + 0.25));
}
ColumnMath.inverseNormal(scores, scores, scores.length);
return mapped(chains, x -> scores[Arrays.binarySearch(sorted, x + 0.0)]);
}

private static double rHatOf(double[][] chains) {
int length = chains[0].length;
double within = Stream.of(chains).mapToDouble(Autocorrelation::variance).average().orElseThrow();
double between = Autocorrelation.variance(Stream.of(chains).mapToDouble(Autocorrelation::mean).toArray());
return Autocorrelation.isConstant(chains) ? Double.NaN : Math.sqrt(between / within + (length - 1.0) / length);
}
}
