package org.azar.markov.series;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.azar.api.chart.Chart;
import org.azar.api.input.Wording;
import org.azar.api.model.Statistic;
import org.azar.api.result.RunFailedException;
import org.azar.estimators.statistics.Diagnostics;
import org.azar.estimators.statistics.Finding;
import org.azar.estimators.statistics.Intervals;
import org.azar.estimators.statistics.Reading;
import org.azar.rng.Columns;

/** The steps of some chains so far. Means rest on every step; other statistics rest on the draws that were kept. */
public final class Samples {
    /** The share of a constant by which rounding may move its mean over a block. */
    private static final double ROUNDING = 1e-10;

    private final List<Trace> traces;
    private final boolean independent;
    private final double confidence;
    private final long blockSize;
    private final int blocks;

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

    boolean hasFixedPhase() {
        return traces.stream().anyMatch(Trace::hasFixedPhase);
    }

    /** Whether a number's draws differ from the means of their blocks by more than noise explains. */
    boolean drawsAreBiased(int number) {
        double[] gaps = flat(combined(draws(number), series(number, true), (draw, mean) -> draw - mean));
        return Math.abs(Autocorrelation.mean(gaps)) > 5 * Math.sqrt(Autocorrelation.variance(gaps) / gaps.length);
    }

    static double[] flat(double[][] chains) {
        double[] all = new double[chains.length * chains[0].length];
        for (int chain = 0; chain < chains.length; chain++) {
            System.arraycopy(chains[chain], 0, all, chain * chains[0].length, chains[0].length);
        }
        return all;
    }

    ChainEstimate read(Quantity quantity) {
        Statistic statistic = quantity.statistic();
        boolean averaged = quantity.isAverage();
        double[][] values = series(quantity.number(), averaged);
        double[][] counts = quantity.condition().isPresent()
                ? series(quantity.condition().getAsInt(), averaged)
                : mapped(values, any -> 1);
        double[] all = flat(values);
        double[] counted = flat(counts);
        if (!Columns.allFinite(all, all.length)) {
            throw new RunFailedException(
                    Wording.quote(quantity.name()) + " is NaN or infinite at some step of the chain");
        }
        double countedSteps = Columns.sum(counted, 0, counted.length) * (double) blockSize;
        if (countedSteps == 0) {
            return ChainEstimate.without(Reading.UNDEFINED, Diagnostics.empty(Finding.Kind.NO_CONDITION), counts);
        }
        double average = Autocorrelation.mean(all) / Autocorrelation.mean(counted);
        if (quantity.constant()
                && IntStream.range(0, all.length)
                        .allMatch(i -> Math.abs(all[i] - average * counted[i]) <= ROUNDING * Math.abs(average))) {
            boolean spread =
                    statistic instanceof Statistic.Variance || statistic instanceof Statistic.StandardDeviation;
            return ChainEstimate.without(Reading.exact(spread ? 0 : average), Diagnostics.EXACT, counts);
        }
        if (averaged) {
            ChainEstimate mean = ratio(values, counts, statistic);
            return statistic instanceof Statistic.Probability ? probability(mean, countedSteps) : mean;
        }
        double[] sorted = IntStream.range(0, all.length)
                .filter(i -> counted[i] == 1)
                .mapToDouble(i -> all[i])
                .sorted()
                .toArray();
        DoubleUnaryOperator at = level ->
                sorted[(int) Math.max(0, Math.min(sorted.length - 1, Math.ceil(level * sorted.length - 1e-9) - 1))];
        Function<DoubleUnaryOperator, ChainEstimate> meanOf =
                term -> ratio(combined(values, counts, (x, count) -> count * term.applyAsDouble(x)), counts, statistic);
        if (statistic instanceof Statistic.Quantile quantile) {
            double cut = at.applyAsDouble(quantile.level());
            return meanOf.apply(x -> (cut == sorted[sorted.length - 1] ? x >= cut : x > cut) ? 1 : 0)
                    .asQuantile(quantile.level(), at);
        }
        if (statistic instanceof Statistic.ExpectedShortfall shortfall) {
            double cut = at.applyAsDouble(shortfall.level());
            return meanOf.apply(x -> cut + Math.max(x - cut, 0) / (1 - shortfall.level()));
        }
        double mean = Autocorrelation.mean(sorted);
        double sd = Math.sqrt(Columns.dot(sorted, mean, sorted, mean, sorted.length) / sorted.length);
        boolean variance = statistic instanceof Statistic.Variance || sd == 0;
        DoubleUnaryOperator term = x -> variance ? (x - mean) * (x - mean) : ((x - mean) * (x - mean) / sd + sd) / 2;
        return meanOf.apply(term).within(0, Double.POSITIVE_INFINITY);
    }

    /** Independent steps with few hits or misses get the exact interval. */
    private ChainEstimate probability(ChainEstimate share, double trials) {
        double hits = Math.rint(share.estimate().value() * trials);
        double error = share.estimate().stdError();
        ChainEstimate bounded = independent && Math.min(hits, trials - hits) < Intervals.EXACT_BELOW
                ? share.with(Intervals.binomial(hits, Math.rint(trials), error, confidence))
                : share.within(0, 1);
        return hits == 0
                ? ChainEstimate.without(bounded.reading(), Diagnostics.empty(Finding.Kind.NO_EVENT), share.terms())
                : bounded;
    }

    private ChainEstimate ratio(double[][] values, double[][] counts, Statistic statistic) {
        boolean events = statistic instanceof Statistic.Probability || statistic instanceof Statistic.Quantile;
        double share = Autocorrelation.mean(flat(counts));
        double value = Autocorrelation.mean(flat(values)) / share;
        double[][] terms = combined(values, counts, (x, count) -> (x - value * count) / share);
        return ChainEstimate.of(value, terms, events, independent, confidence);
    }

    static double[][] mapped(double[][] chains, DoubleUnaryOperator function) {
        return combined(chains, chains, (x, same) -> function.applyAsDouble(x));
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
