package org.azar.markov.mcmc;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.azar.rng.numeric.Minimiser;

/** Finds a mode of a density by the BFGS method, with any integer coordinates moved by one at a time. */
final class ModeFinder {
    private static final int MOST_DIMENSIONS = 500;
    private static final int MOST_ROUNDS = 400;

    /** The rise in the log density that may be left at a peak. */
    private static final double TOLERANCE = 1e-3;

    private final LogDensity density;
    private final int[] places;
    private final double[] start;
    private double[] point;
    private double logDensity;

    private ModeFinder(LogDensity density, double[] start) {
        this.density = density;
        places = density.places(false);
        this.start = start;
        point = start.clone();
        logDensity = density.at(point);
    }

    /** Empty if the density has no peak there, as when it grows without limit while a scale shrinks. The spreads are those of all the coordinates. */
    static Optional<double[]> from(LogDensity density, double[] start, double[] spreads) {
        var mode = new ModeFinder(density, start);
        if (start.length > MOST_DIMENSIONS) {
            return Optional.empty();
        }
        boolean settled = mode.ascend(spreads);
        for (int round = 0; round < MOST_ROUNDS && mode.stepIntegers(); round++) {
            settled = mode.ascend(spreads);
        }
        return settled ? Optional.of(mode.point) : Optional.empty();
    }

    private boolean stepIntegers() {
        double before = logDensity;
        for (int place : density.places(true)) {
            for (int way : new int[] {-1, 1}) {
                double[] next = point.clone();
                next[place] += way;
                double own = density.at(next);
                if (own > logDensity) {
                    logDensity = own;
                    point = next;
                }
            }
        }
        return logDensity > before;
    }

    private boolean ascend(double[] spreads) {
        double[] scales =
                IntStream.of(places).mapToDouble(place -> spreads[place]).toArray();
        double[] origin = new double[places.length];
        Minimiser.Minimum top = Minimiser.byGradient(
                (steps, slopes) -> negativeLogDensity(steps, scales, slopes), origin, x -> x, TOLERANCE);
        double[] gradient = new double[places.length];
        logDensity = -negativeLogDensity(top.point(), scales, gradient);
        point = moved(top.point(), scales);
        // Far from the start, a slope that remains means that rounding has ended a climb without limit.
        return top.converged()
                && IntStream.range(0, places.length)
                        .allMatch(k -> Math.abs(gradient[k]) < 0.05
                                || Math.abs(point[places[k]] - start[places[k]]) < 6 * scales[k]);
    }

    /** Minus the log density, so many scales from the point along each continuous coordinate, and its gradient in those units. */
    private double negativeLogDensity(double[] steps, double[] scales, double[] gradient) {
        double value = density.at(moved(steps, scales), places, gradient);
        Arrays.setAll(gradient, k -> -gradient[k] * scales[k]);
        return -value;
    }

    private double[] moved(double[] steps, double[] scales) {
        double[] next = point.clone();
        IntStream.range(0, places.length).forEach(k -> next[places[k]] += steps[k] * scales[k]);
        return next;
    }
}
