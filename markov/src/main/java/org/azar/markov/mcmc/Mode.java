package org.azar.markov.mcmc;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Climbs to a peak of a density by the BFGS method, with any whole coordinates moved by one at a time. */
final class Mode {
    private static final int MOST_DIMENSIONS = 500;
    private static final int MOST_STEPS = 400;

    private final Density density;
    private final int[] places;
    private final double[] start;
    private double[] point;
    private double height;

    private Mode(Density density, double[] start) {
        this.density = density;
        places = density.places(false);
        this.start = start;
        point = start.clone();
        height = density.at(point);
    }

    /** Empty if the density has no peak there, as when it grows without limit while a scale shrinks. The spreads are those of all the coordinates. */
    static Optional<double[]> from(Density density, double[] start, double[] spreads) {
        var mode = new Mode(density, start);
        if (start.length > MOST_DIMENSIONS) {
            return Optional.empty();
        }
        boolean settled = mode.climb(spreads);
        for (int round = 0; round < MOST_STEPS && mode.stepWholes(); round++) {
            settled = mode.climb(spreads);
        }
        return settled ? Optional.of(mode.point) : Optional.empty();
    }

    private boolean stepWholes() {
        double before = height;
        for (int place : density.places(true)) {
            for (int way : new int[] {-1, 1}) {
                double[] next = point.clone();
                next[place] += way;
                double own = density.at(next);
                if (own > height) {
                    height = own;
                    point = next;
                }
            }
        }
        return height > before;
    }

    private boolean climb(double[] spreads) {
        int size = places.length;
        if (size == 0) {
            return true;
        }
        RealMatrix inverse = MatrixUtils.createRealDiagonalMatrix(IntStream.of(places)
                        .mapToDouble(place -> spreads[place] * spreads[place])
                        .toArray())
                .add(MatrixUtils.createRealMatrix(size, size));
        double[] gradient = new double[size];
        density.at(point, places, gradient);
        for (int i = 0; i < MOST_STEPS; i++) {
            RealVector slope = MatrixUtils.createRealVector(gradient);
            RealVector step = inverse.operate(slope);
            double promise = step.dotProduct(slope);
            double[] next = moved(step);
            for (int halving = 0; halving < 40 && !(density.at(next) > height); halving++) {
                step = step.mapDivide(2);
                next = moved(step);
            }
            if (!(promise > 1e-14 && density.at(next) > height)) {
                // Far from the start, a slope that remains means that rounding has ended a climb without limit.
                return promise < 1e-3
                        && IntStream.range(0, size)
                                .allMatch(k -> Math.abs(gradient[k] * spreads[places[k]]) < 0.05
                                        || Math.abs(point[places[k]] - start[places[k]]) < 6 * spreads[places[k]]);
            }
            point = next;
            height = density.at(point, places, gradient);
            RealVector bend = slope.subtract(MatrixUtils.createRealVector(gradient));
            double curvature = bend.dotProduct(step);
            if (curvature > 0) {
                RealVector image = inverse.operate(bend);
                inverse = inverse.add(step.outerProduct(
                                step.mapMultiply((1 + bend.dotProduct(image) / curvature) / curvature)))
                        .subtract(step.outerProduct(image)
                                .add(image.outerProduct(step))
                                .scalarMultiply(1 / curvature));
            }
        }
        return false;
    }

    private double[] moved(RealVector step) {
        double[] next = point.clone();
        IntStream.range(0, places.length).forEach(k -> next[places[k]] += step.getEntry(k));
        return next;
    }
}
