package org.azar.markov.series;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.azar.api.chart.Chart;
import org.azar.api.input.Wording;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.api.result.RunFailedException;
import org.azar.rng.Columns;

/** The steps of some chains so far. Means rest on every step; other statistics rest on the draws that were kept. */
public final class Samples {
    private final List<Trace> traces;
    private final boolean independent;
    private final double confidence;
    private final long blockSize;
    private final int blocks;

    /** An estimate, and what each block adds to its error. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Reading(Estimate estimate, double[][] terms, double effectiveSize) {}

    Samples(List<Trace> traces, boolean independent, double confidence) {
        this(traces, independent, confidence, Integer.MAX_VALUE);
    }

    private Samples(List<Trace> traces, boolean independent, double confidence, int mostBlocks) {
        this.traces = traces;
        this.independent = independent;
        this.confidence = confidence;
        long shortest = traces.stream().mapToLong(Trace::steps).min().orElseThrow();
        blockSize = traces.stream().mapToLong(Trace::blockSize).max().orElseThrow();
        blocks = (int) Math.min(mostBlocks, shortest / blockSize);
        if (blocks < 2) {
            throw new RunFailedException("the run was stopped before every chain had taken a few steps");
        }
    }

    /** Ever longer beginnings of these samples, up to the whole. */
    List<Samples> stages() {
        return IntStream.iterate(blocks, count -> count == blocks || count >= 128, count -> count * 3 / 4)
                .sorted()
                .mapToObj(count -> new Samples(traces, independent, confidence, count))
                .toList();
    }

    /** The steps of all the chains together. */
    public long steps() {
        return blockSize * blocks * traces.size();
    }

    /** One step in so many is kept as a draw. */
    public long thinning() {
        return blockSize;
    }

    /** The kept draws of a number, by chain. */
    public double[][] draws(int number) {
        return series(number, false);
    }

    /** The trace, the histogram and the autocorrelation of a number, under a name; none if it never varies. */
    public List<Chart> charts(String name, int number) {
        return ChainCharts.of(name, this, number);
    }

    /** The chains themselves, as they stand. */
    public List<Walker> walkers() {
        return traces.stream().map(Trace::walker).toList();
    }

    private double[][] series(int number, boolean averaged) {
        return traces.stream()
                .map(trace -> trace.series(number, averaged, blockSize, blocks))
                .toArray(double[][]::new);
    }

    /** The interval that leaves equal tails of a number's draws outside it, and holds this share. */
    public double[] centralInterval(int number, double share) {
        var ranking = new Ranking(flat(draws(number)));
        return new double[] {ranking.quantile((1 - share) / 2), ranking.quantile((1 + share) / 2)};
    }

    static double[] flat(double[][] chains) {
        double[] all = new double[chains.length * chains[0].length];
        for (int chain = 0; chain < chains.length; chain++) {
            System.arraycopy(chains[chain], 0, all, chain * chains[0].length, chains[0].length);
        }
        return all;
    }

    Reading read(Quantity quantity) {
        Statistic statistic = quantity.statistic();
        boolean averaged = statistic instanceof Statistic.Mean || statistic instanceof Statistic.Probability;
        double[][] values = series(quantity.number(), averaged);
        double[][] counts = quantity.condition().isPresent()
                ? series(quantity.condition().getAsInt(), averaged)
                : Diagnostics.mapped(values, any -> 1);
        double[] all = flat(values);
        double[] counted = flat(counts);
        if (!Columns.allFinite(all, all.length)) {
            throw new RunFailedException(
                    Wording.quote(quantity.name()) + " is NaN or infinite at some step of the chain");
        }
        if (Columns.sum(counted, 0, counted.length) == 0) {
            return new Reading(Estimate.UNDEFINED, counts, Double.NaN);
        }
        if (averaged) {
            return bounded(ratio(values, counts), statistic instanceof Statistic.Probability);
        }
        double[] sorted = IntStream.range(0, all.length)
                .filter(i -> counted[i] == 1)
                .mapToDouble(i -> all[i])
                .sorted()
                .toArray();
        DoubleUnaryOperator at = level ->
                sorted[(int) Math.max(0, Math.min(sorted.length - 1, Math.ceil(level * sorted.length - 1e-9) - 1))];
        Function<DoubleUnaryOperator, Reading> meanOf =
                term -> ratio(combined(values, counts, (x, count) -> count * term.applyAsDouble(x)), counts);
        if (statistic instanceof Statistic.Quantile quantile) {
            double cut = at.applyAsDouble(quantile.level());
            Reading share = meanOf.apply(x -> (cut == sorted[sorted.length - 1] ? x >= cut : x > cut) ? 1 : 0);
            double reach = share.estimate.halfWidth();
            double low = at.applyAsDouble(quantile.level() - reach);
            double high = at.applyAsDouble(quantile.level() + reach);
            double scale = (high - low) / (2 * reach);
            return Double.isNaN(reach)
                    ? new Reading(new Estimate(cut, 0, reach, reach, reach), share.terms, reach)
                    : new Reading(
                            new Estimate(cut, scale * share.estimate.stdError(), low, high, Double.NaN),
                            Diagnostics.mapped(share.terms, x -> scale * x),
                            Math.min(
                                    share.effectiveSize,
                                    40 * sorted.length * Math.min(quantile.level(), 1 - quantile.level())));
        }
        if (statistic instanceof Statistic.ExpectedShortfall shortfall) {
            double cut = at.applyAsDouble(shortfall.level());
            return meanOf.apply(x -> cut + Math.max(x - cut, 0) / (1 - shortfall.level()));
        }
        double mean = Autocorrelation.mean(sorted);
        double sd = Math.sqrt(Columns.dot(sorted, mean, sorted, mean, sorted.length) / sorted.length);
        return meanOf.apply(x -> statistic instanceof Statistic.Variance || sd == 0
                ? (x - mean) * (x - mean)
                : ((x - mean) * (x - mean) / sd + sd) / 2);
    }

    /** An event that never happened, or always did, gets the exact bound if the steps are independent. */
    private Reading bounded(Reading reading, boolean event) {
        Estimate estimate = reading.estimate;
        double unseen = independent ? -Math.expm1(Math.log((1 - confidence) / 2) / (double) steps()) : Double.NaN;
        boolean constant = estimate.stdError() == 0;
        return !event
                ? reading
                : new Reading(
                        new Estimate(
                                estimate.value(),
                                estimate.stdError(),
                                Math.max(0, constant ? estimate.value() - unseen : estimate.low()),
                                Math.min(1, constant ? estimate.value() + unseen : estimate.high()),
                                Double.NaN),
                        reading.terms,
                        reading.effectiveSize);
    }

    private Reading ratio(double[][] values, double[][] counts) {
        double share = Autocorrelation.mean(flat(counts));
        double value = Autocorrelation.mean(flat(values)) / share;
        return around(value, combined(values, counts, (x, count) -> (x - value * count) / share));
    }

    /** The estimate whose error is the mean of these terms. */
    Reading around(double value, double[][] terms) {
        if (Autocorrelation.isConstant(terms)) {
            return new Reading(new Estimate(value, 0, Double.NaN, Double.NaN, Double.NaN), terms, Double.NaN);
        }
        double[] all = flat(terms);
        double size =
                independent || blocks < 6 ? all.length : Autocorrelation.effectiveSize(Autocorrelation.split(terms));
        size = Double.isNaN(size) ? 2 : size;
        double error = Math.sqrt(Autocorrelation.variance(all) / size);
        // The sum of the autocorrelations is itself uncertain, which costs degrees of freedom.
        double reach = error
                * TDistribution.of(Math.max(1, independent ? size - 1 : size / 4))
                        .inverseSurvivalProbability((1 - confidence) / 2);
        return new Reading(new Estimate(value, error, value - reach, value + reach, Double.NaN), terms, size);
    }

    static double[][] combined(double[][] first, double[][] second, DoubleBinaryOperator function) {
        double[][] result = new double[first.length][first[0].length];
        for (int chain = 0; chain < first.length; chain++) {
            for (int i = 0; i < result[chain].length; i++) {
                result[chain][i] = function.applyAsDouble(first[chain][i], second[chain][i]);
            }
        }
        return result;
    }
}
