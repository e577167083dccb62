package org.azar.estimators.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;

/** Some values with their weights, held to be pictured. */
public final class WeightedSample {
    private static final int MOST_BINS = 60;

    /** One value with this share of a sample would flatten the rest of its histogram. */
    private static final double LARGE_ATOM = 0.2;

    private static final double FEWEST_EFFECTIVE = 15;
    private static final double Z = 1.96;

    /** In increasing order. */
    private final double[] values;

    /** Each value's probability. Under a proposal for a tail, they need not add up to 1. */
    private final double[] probabilities;

    private final int draws;

    private WeightedSample(double[] values, double[] probabilities, int draws) {
        this.values = values;
        this.probabilities = probabilities;
        this.draws = draws;
    }

    /** Values that count alike. */
    public static WeightedSample of(double[] values) {
        double[] probabilities = new double[values.length];
        Arrays.fill(probabilities, 1.0 / values.length);
        return of(values, probabilities);
    }

    /** Values with their probabilities. Those that are not finite, or have probability 0, are left out. */
    public static WeightedSample of(double[] values, double[] probabilities) {
        if (values.length != probabilities.length) {
            throw new IllegalArgumentException(
                    "there are " + values.length + " values, but " + probabilities.length + " weights");
        }
        int[] order = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]) && probabilities[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        return new WeightedSample(
                IntStream.of(order).mapToDouble(i -> values[i]).toArray(),
                IntStream.of(order).mapToDouble(i -> probabilities[i]).toArray(),
                values.length);
    }

    /** Whether there are two values that differ. Nothing else has a chart. */
    public boolean varies() {
        return values.length > 1 && values[0] < values[values.length - 1];
    }

    /** The smallest value at which the probabilities reach a share of their total; NaN if there is none. */
    public double quantile(double level) {
        double left = Domain.PROBABILITY.check("the level", level)
                * DoubleStream.of(probabilities).sum();
        int i = 0;
        while (i < values.length - 1 && (left -= probabilities[i]) > 0) {
            i++;
        }
        return values.length == 0 ? Double.NaN : values[i];
    }

    /** Whether the values are positive, and span so many powers of ten that they need a logarithmic axis. */
    public boolean isWide() {
        return values[0] > 0 && values[values.length - 1] > 50 * quantile(0.5);
    }

    /** The density of the bulk of the sample. Its first series has the bins, and its caption says what they leave out. */
    public Plot histogram(String name) {
        double median = quantile(0.5);
        double atom = DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                .map(this::quantile)
                .filter(x -> massAt(x) > LARGE_ATOM)
                .findFirst()
                .orElse(median);
        WeightedSample rest = without(atom);
        boolean apart = massAt(atom) > LARGE_ATOM
                && !isWhole()
                && DoubleStream.of(rest.values).distinct().count() > MOST_BINS;
        WeightedSample binned = apart ? rest : this;
        double[] edges = binned.edges();
        double[] heights = new double[edges.length];
        double outside = 0;
        for (int i = 0; i < binned.values.length; i++) {
            double x = binned.values[i];
            if (x < edges[0] || x > edges[edges.length - 1]) {
                outside += binned.probabilities[i];
            } else {
                double width = edges[1] - edges[0];
                heights[Math.min(edges.length - 2, (int) ((x - edges[0]) / width))] += binned.probabilities[i] / width;
            }
        }
        String hidden =
                apart ? " Not shown: the " + percent(massAt(atom)) + " that are " + Wording.number(atom) + "." : "";
        String beyond = outside > 0 ? " Beyond the bins: " + percent(outside) + "." : "";
        return Plot.of("Distribution of " + name, Axis.linear(name), Axis.linear("density"))
                .with(Series.of("sample", Series.Style.HISTOGRAM, edges, heights))
                .withCaption(Wording.count(draws) + " values." + hidden + beyond);
    }

    private double[] edges() {
        double low = quantile(0.001);
        double high = quantile(0.999);
        double reach = 6 * (quantile(0.75) - quantile(0.25));
        if (reach > 0) {
            low = Math.max(low, quantile(0.25) - reach);
            high = Math.min(high, quantile(0.75) + reach);
        }
        if (low == high) {
            low = values[0];
            high = values[values.length - 1];
        }
        int most = (int) Math.min(MOST_BINS, 2 + 2 * Math.cbrt(values.length));
        boolean whole = isWhole();
        double width = whole ? Math.ceil((high - low + 1) / MOST_BINS) : (high - low) / most;
        double first = whole ? low - 0.5 : low;
        int bins = whole ? (int) Math.ceil((high - low + 1) / width) : most;
        double[] edges = new double[bins + 1];
        Arrays.setAll(edges, i -> first + i * width);
        edges[bins] = Math.max(edges[bins], high);
        return edges;
    }

    private boolean isWhole() {
        return DoubleStream.of(values).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e15);
    }

    private double massAt(double value) {
        return IntStream.range(0, values.length)
                .filter(i -> values[i] == value)
                .mapToDouble(i -> probabilities[i])
                .sum();
    }

    private WeightedSample without(double value) {
        double[] kept = new double[values.length];
        Arrays.setAll(kept, i -> values[i] == value ? 0 : probabilities[i]);
        return of(values, kept);
    }

    private static String percent(double share) {
        return Wording.number(BigDecimal.valueOf(100 * share)
                        .round(new MathContext(2))
                        .doubleValue()) + "%";
    }

    /**
     * The probability of each value or more, or of each or less, with a 95% band as for independent draws. It has points only where
     * enough of them share that probability, and it is not below the least that is of interest.
     */
    public Series tail(String name, boolean below, double least) {
        List<Point> points = new ArrayList<>();
        double probability = 0;
        double norm = 0;
        for (int k = 0, end = 1; k < values.length; k = end++) {
            double value = values[below ? k : values.length - 1 - k];
            while (end < values.length && values[below ? end : values.length - 1 - end] == value) {
                end++;
            }
            if (end - k > 1 && !points.isEmpty()) {
                // An atom is a step.
                points.add(banded(value, probability, norm));
            }
            for (int tied = k; tied < end; tied++) {
                double own = probabilities[below ? tied : values.length - 1 - tied];
                probability += own;
                norm = Math.hypot(norm, own);
            }
            boolean moved = points.isEmpty()
                    || probability > 1.03 * points.get(points.size() - 1).y();
            if (probability >= Math.max(least, Math.sqrt(FEWEST_EFFECTIVE) * norm) && (end - k > 1 || moved)) {
                points.add(banded(value, probability, norm));
            }
        }
        return new Series(name, Series.Style.LINE, points).thinned(600);
    }

    /** The norm is the root of the sum of the squares of the terms that make up the probability. */
    private Point banded(double value, double probability, double norm) {
        double stretch = Math.exp(Z * Math.sqrt(Math.max(0, norm / probability * (norm / probability) - 1.0 / draws)));
        return new Point(value, probability, probability / stretch, Math.min(1, probability * stretch));
    }
}
