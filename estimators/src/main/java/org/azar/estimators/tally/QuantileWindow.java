package org.azar.estimators.tally;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.azar.api.state.Transfer;
import org.azar.rng.Columns;

/**
 * The upper part of a weighted sample, in bounded memory. Values strictly between two edges are kept one by one. Of those
 * on an edge or above the upper one only sums are kept, section by section, and those below are dropped.
 */
final class QuantileWindow {
    private static final int MOST_POINTS = 1 << 19;
    private static final int POOLED_GROUPS = 384;

    private final double lower;
    private final double upper;
    private final double anchor;
    private final double[] onLower;
    private final double[] onUpper;
    private final double[] above;
    /** The sums of weight times (value - anchor) above the upper edge. */
    private final double[] excess;

    private double excessSquares;
    private long countAbove;
    /** The sum of the squared weights above the upper edge, each times 2^400 so that a tiny one does not vanish. */
    private double weightSquares;

    private WeightedPoints points = new WeightedPoints();

    QuantileWindow(double lower, double upper, double anchor, int sections) {
        this.lower = lower;
        this.upper = upper;
        this.anchor = anchor;
        onLower = new double[sections];
        onUpper = new double[sections];
        above = new double[sections];
        excess = new double[sections];
    }

    QuantileWindow fresh() {
        return new QuantileWindow(lower, upper, anchor, above.length);
    }

    /** This window when saving, and the saved one when restoring. */
    QuantileWindow through(Transfer transfer) {
        var edged = new QuantileWindow(transfer.of(lower), transfer.of(upper), anchor, above.length);
        QuantileWindow passed = transfer.isRestoring() ? edged : this;
        Stream.of(passed.onLower, passed.onUpper, passed.above, passed.excess).forEach(transfer::over);
        passed.excessSquares = transfer.of(excessSquares);
        passed.countAbove = transfer.of(countAbove);
        passed.weightSquares = transfer.of(weightSquares);
        passed.points.transfer(transfer);
        return passed;
    }

    double lower() {
        return lower;
    }

    void add(double value, double weight, int section) {
        if (value > upper) {
            double deviation = value - anchor;
            above[section] += weight;
            excess[section] += weight * deviation;
            excessSquares += weight * deviation * deviation;
            countAbove++;
            weightSquares += square(weight);
        } else if (value == lower) {
            onLower[section] += weight;
        } else if (value == upper) {
            onUpper[section] += weight;
        } else if (value > lower) {
            // Adding zero turns -0 into 0, which sorting would tell apart.
            points.add(value + 0.0, weight, section);
        }
    }

    /** Adds a window whose edges are the same as this one's, or further apart. */
    void merge(QuantileWindow other) {
        Columns.add(above, other.above, above, above.length);
        Columns.add(excess, other.excess, excess, excess.length);
        excessSquares += other.excessSquares;
        countAbove += other.countAbove;
        weightSquares += other.weightSquares;
        other.forEachWithin(this::add);
        if (points.size() > MOST_POINTS) {
            points = points.pooled(POOLED_GROUPS, above.length);
        }
    }

    /** This window with its edges moved in to these values, where they are inside it. */
    QuantileWindow narrowed(double newLower, double newUpper) {
        double from = Double.isFinite(newLower) ? newLower : lower;
        var narrow = new QuantileWindow(from, Double.isFinite(newUpper) ? newUpper : upper, anchor, above.length);
        narrow.merge(this);
        return narrow;
    }

    private void forEachWithin(WeightedPoints.Sink sink) {
        points.forEach(sink);
        for (int section = 0; section < above.length; section++) {
            if (onLower[section] > 0) {
                sink.add(lower, onLower[section], section);
            }
            if (onUpper[section] > 0) {
                sink.add(upper, onUpper[section], section);
            }
        }
    }

    /** The inverse of the weight that lies strictly above a value. */
    DoubleUnaryOperator inverse() {
        double[] inner = points.sortedValues();
        double[] values = new double[inner.length + 2];
        int count = 0;
        values[count++] = lower;
        for (double value : inner) {
            if (value != values[count - 1]) {
                values[count++] = value;
            }
        }
        if (upper != lower) {
            values[count++] = upper;
        }
        int size = count;
        // First the weight on each value, then the weight on it and above.
        double[] from = new double[size + 1];
        forEachWithin((value, weight, section) -> from[Arrays.binarySearch(values, 0, size, value)] += weight);
        from[size] = DoubleStream.of(above).sum();
        for (int i = size - 1; i >= 0; i--) {
            from[i] += from[i + 1];
        }
        return weight -> smallestWithin(weight, values, from, size);
    }

    /** The smallest value with at most this weight above it; an infinity if that lies outside the window. */
    private static double smallestWithin(double weight, double[] values, double[] from, int size) {
        if (from[size] > weight) {
            return Double.POSITIVE_INFINITY;
        }
        if (from[0] <= weight) {
            return Double.NEGATIVE_INFINITY;
        }
        int low = 0;
        int high = size;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (from[middle] > weight) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return values[low];
    }

    /** Sums over the part of the sample from a value within the window upwards. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Beyond(double[] over, double[] from, double[] excess, double excessSquares, double weightNorm, long count) {}

    Beyond beyond(double threshold) {
        double[] over = above.clone();
        double[] from = above.clone();
        double[] sums = excess.clone();
        double shift = anchor - threshold;
        Columns.addScaled(above, shift, sums, sums.length);
        double cross = 2 * DoubleStream.of(excess).sum()
                + shift * DoubleStream.of(above).sum();
        double[] squares = {excessSquares + shift * cross};
        long[] count = {countAbove};
        double[] weights = {weightSquares};
        forEachWithin((value, weight, section) -> {
            if (value >= threshold) {
                from[section] += weight;
                over[section] += value > threshold ? weight : 0;
                sums[section] += weight * (value - threshold);
                squares[0] += weight * (value - threshold) * (value - threshold);
                count[0]++;
                weights[0] += square(weight);
            }
        });
        return new Beyond(over, from, sums, squares[0], Math.sqrt(weights[0]) * 0x1p-400, count[0]);
    }

    private static double square(double weight) {
        return weight * 0x1p400 * (weight * 0x1p400);
    }
}
