package org.azar.markov.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether several chains agree, and what they are worth, as Vehtari, Gelman, Simpson, Carpenter and Burkner (2021) define it. Each is
 * NaN if the draws are all the same, or one is NaN.
 *
 * @param rHat the larger of the split R-hats of the ranks and of the ranks of the distances from the median
 * @param bulkEss the effective size of the ranks
 * @param tailEss the smaller of the effective sizes of the tails beyond 5% and 95%
 */
public record Diagnostics(double rHat, double bulkEss, double tailEss) {
    /** Throws {@link IllegalArgumentException} unless the chains are of one length, from 2. */
    public static Diagnostics of(double[][] chains) {
        if (chains.length == 0
                || Stream.of(chains).anyMatch(chain -> chain.length < 2 || chain.length != chains[0].length)) {
            throw new IllegalArgumentException("give chains of one length, each of two or more numbers");
        }
        if (Stream.of(chains).flatMapToDouble(DoubleStream::of).anyMatch(Double::isNaN)) {
            return new Diagnostics(Double.NaN, Double.NaN, Double.NaN);
        }
        double[][] halves = Autocorrelation.split(chains);
        var split = new Ranking(Samples.flat(halves));
        // The halves of an odd length leave the middle draw out, but the quantiles do not.
        Ranking all = chains[0].length % 2 == 0 ? split : new Ranking(Samples.flat(chains));
        double[][] scores = scored(split, halves.length);
        double folded = rHatOf(scored(split.folded(all.quantile(0.5)), halves.length));
        double tail = DoubleStream.of(0.05, 0.95)
                .map(all::quantile)
                .map(cut -> Autocorrelation.effectiveSize(Samples.mapped(halves, x -> x <= cut ? 1 : 0)))
                .filter(size -> !Double.isNaN(size))
                .min()
                .orElse(Double.NaN);
        double rHat = Double.isNaN(folded) ? rHatOf(scores) : Math.max(rHatOf(scores), folded);
        return new Diagnostics(rHat, Autocorrelation.effectiveSize(scores), tail);
    }

    /** Normal scores of the ranks over all the chains. */
    private static double[][] scored(Ranking all, int chains) {
        double[] scores = all.scores();
        int length = scores.length / chains;
        return IntStream.range(0, chains)
                .mapToObj(chain -> Arrays.copyOfRange(scores, chain * length, (chain + 1) * length))
                .toArray(double[][]::new);
    }

    private static double rHatOf(double[][] chains) {
        int length = chains[0].length;
        double within = Stream.of(chains)
                .mapToDouble(Autocorrelation::variance)
                .average()
                .orElseThrow();
        double between = Autocorrelation.variance(
                Stream.of(chains).mapToDouble(Autocorrelation::mean).toArray());
        return Autocorrelation.isConstant(chains) ? Double.NaN : Math.sqrt(between / within + (length - 1.0) / length);
    }
}
