package org.azar.rng.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;

/** A sample to fit, held as its distinct values in order and how often each occurs. */
public final class Observations {
    private static final int FEWEST = 3;

    private final double[] values;
    private final double[] counts;
    private final int size;

    private Observations(double[] sorted) {
        double[] distinct = new double[sorted.length];
        double[] repeats = new double[sorted.length];
        int last = -1;
        for (double value : sorted) {
            if (last < 0 || value != distinct[last]) {
                distinct[++last] = value;
            }
            repeats[last]++;
        }
        values = Arrays.copyOf(distinct, last + 1);
        counts = Arrays.copyOf(repeats, last + 1);
        size = sorted.length;
    }

    /** Throws {@link IllegalArgumentException} unless there are three or more values, all finite and not all equal. */
    public static Observations of(double... values) {
        if (values.length < FEWEST) {
            throw new IllegalArgumentException("a fit needs at least " + FEWEST + " values, not " + values.length);
        }
        DoubleStream checked = DoubleStream.of(values).map(x -> Domain.REAL.check("each value", x));
        var sample = new Observations(checked.sorted().toArray());
        if (sample.distinct() == 1) {
            throw new IllegalArgumentException(
                    "every value is " + Wording.number(values[0]) + ", so there is no spread to fit");
        }
        if (!(sample.sd() > 0 && sample.sd() < 1e150)) {
            throw new IllegalArgumentException("the values are too large or too small to square; rescale them");
        }
        return sample;
    }

    /** How many there are, repeats included. */
    public int size() {
        return size;
    }

    int distinct() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    double count(int index) {
        return counts[index];
    }

    double min() {
        return values[0];
    }

    double max() {
        return values[values.length - 1];
    }

    boolean areCounts() {
        return DoubleStream.of(values).allMatch(Domain.COUNT::contains);
    }

    double mean(DoubleUnaryOperator f) {
        IntToDoubleFunction term = i -> counts[i] * f.applyAsDouble(values[i]);
        return IntStream.range(0, values.length).mapToDouble(term).sum() / size;
    }

    double mean() {
        return mean(x -> x);
    }

    /** With the divisor n, as maximum likelihood has it. */
    double sd(DoubleUnaryOperator f) {
        double centre = mean(f);
        return Math.sqrt(mean(x -> Math.pow(f.applyAsDouble(x) - centre, 2)));
    }

    double sd() {
        return sd(x -> x);
    }

    double quantile(double level) {
        int index = 0;
        for (double below = counts[0]; below < level * size; below += counts[index]) {
            index++;
        }
        return values[index];
    }

    /** A measure of spread that outliers do not move, unless half the values are tied. */
    double spread() {
        double half = (quantile(0.75) - quantile(0.25)) / 2;
        return half > 0 ? half : sd();
    }

    /** At most so many values that are spread like these, both extremes among them. */
    Observations thinned(int most) {
        if (distinct() <= most) {
            return this;
        }
        double[] kept = new double[most];
        int index = 0;
        double below = counts[0];
        for (int i = 0; i < most; i++) {
            while (below < (i + 0.5) / most * size) {
                below += counts[++index];
            }
            kept[i] = values[index];
        }
        kept[0] = min();
        kept[most - 1] = max();
        return new Observations(kept);
    }
}
