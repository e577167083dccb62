package org.azar.finance.drift;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.moved;
import static org.azar.rng.numeric.LinearAlgebra.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.method.Pilot;
import org.azar.api.model.RandomSource;
import org.azar.finance.path.Rotation;
import org.azar.finance.payoff.Payoff;
import org.azar.rng.Columns;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * Finds the drifts that maximise the payoff times the density, for any payoff. It scans rays for starts, and climbs from the best
 * one that no peak so far accounts for, so a payoff with several regions gets a drift for each.
 */
public final class DriftSearch {
    private static final double[] RADII = {1, 2, 3, 4, 5.5, 7.5, 11, 17, 28};
    private static final int RANDOM_RAYS = 48;
    private static final int MOST_CLIMBS = 12;
    private static final int MOST_STEPS = 40;
    private static final double NUDGE = 1e-5;

    /** A start this much lower than the highest peak, in logarithms, stands for too little of the price to matter. */
    private static final double NEGLIGIBLE = 12;

    private final DriftObjective objective;
    private final List<Peak> peaks = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Peak(double[] point, double height) {
        /** Whether paths that are shifted here reach the other point at least as often as unshifted ones do. */
        boolean covers(Peak other) {
            double length = norm(point);
            return length < 0.5 || dot(point, other.point) >= length * length / 2;
        }
    }

    public DriftSearch(Payoff payoff, Rotation rotation, Pilot pilot) {
        objective = new DriftObjective(payoff, rotation, pilot);
        List<Peak> starts = objective.dimension() == 0 ? List.of() : ranked(starts(pilot.newStream()));
        int climbs = 0;
        for (Peak start : starts) {
            if (climbs < MOST_CLIMBS
                    && !pilot.stopRequested()
                    && peaks.stream()
                            .noneMatch(peak -> peak.covers(start) || start.height < peak.height - NEGLIGIBLE)) {
                climbs++;
                Peak top = climb(start);
                if (peaks.stream().noneMatch(peak -> norm(moved(peak.point, top.point, -1)) < 0.5)) {
                    peaks.add(top);
                }
            }
        }
        peaks.sort(Comparator.comparingDouble(Peak::height).reversed());
    }

    /** Empty if no path was found that pays. Shares go as the root of the heights, which favours the lesser peaks. */
    public Optional<Drifts> drifts() {
        if (peaks.isEmpty()) {
            return Optional.empty();
        }
        ToDoubleFunction<Peak> size = peak -> Math.exp((peak.height - peaks.get(0).height) / 2);
        double total = peaks.stream().mapToDouble(size).sum();
        return Optional.of(new Drifts(peaks.stream()
                .map(peak -> new Drifts.Mode(objective.shocksAt(peak.point), size.applyAsDouble(peak) / total))
                .toList()));
    }

    /**
     * The eigenvector of the Hessian of the log payoff, at the highest peak, whose eigenvalue v has the largest (v / (1 - v))^2. Empty
     * if the payoff is not smooth there.
     */
    public Optional<double[]> leadingCurvature() {
        if (peaks.isEmpty()) {
            return Optional.empty();
        }
        int size = objective.dimension();
        double step = 1e-3;
        double[][] hessian = new double[size][size];
        for (int i = 0; i < size; i++) {
            List<double[]> corners = new ArrayList<>();
            for (int corner = 0; corner < 4 * (i + 1); corner++) {
                double[] along = moved(peaks.get(0).point, objective.axis(i), corner % 2 == 0 ? step : -step);
                corners.add(moved(along, objective.axis(corner / 4), corner % 4 < 2 ? step : -step));
            }
            double[] heights = objective.heights(corners);
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = (heights[4 * j] - heights[4 * j + 1] - heights[4 * j + 2] + heights[4 * j + 3])
                                / (4 * step * step)
                        + (i == j ? 1 : 0);
                hessian[j][i] = hessian[i][j];
            }
        }
        if (!Stream.of(hessian).allMatch(row -> Columns.allFinite(row, size))) {
            return Optional.empty();
        }
        var eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(hessian));
        return IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(eigen.getEigenvalue(k) / (1 - eigen.getEigenvalue(k)))))
                .map(k -> objective.shocksAt(eigen.getEigenvector(k).toArray()));
    }

    private List<double[]> starts(RandomSource random) {
        double[] origin = new double[objective.dimension()];
        List<double[]> rays = new ArrayList<>();
        IntStream.range(0, origin.length).forEach(k -> rays.add(objective.axis(k)));
        for (int i = 0; i < RANDOM_RAYS && origin.length > 1; i++) {
            double[] ray = new double[origin.length];
            Arrays.setAll(ray, k -> random.nextGaussian() / (1 + k));
            rays.add(ray);
        }
        List<double[]> starts = new ArrayList<>();
        for (double[] ray : rays) {
            for (double radius : RADII) {
                starts.add(moved(origin, ray, radius / norm(ray)));
                starts.add(moved(origin, ray, -radius / norm(ray)));
            }
        }
        // The first axis is the payoff's trend, along which a narrow band may pay.
        IntStream.range(-256, 256).forEach(i -> starts.add(moved(origin, rays.get(0), i / 24.0)));
        return starts;
    }

    /** The points that pay, the highest first. */
    private List<Peak> ranked(List<double[]> points) {
        double[] heights = objective.heights(points);
        return IntStream.range(0, heights.length)
                .filter(i -> heights[i] > Double.NEGATIVE_INFINITY)
                .mapToObj(i -> new Peak(points.get(i), heights[i]))
                .sorted(Comparator.comparingDouble(Peak::height).reversed())
                .toList();
    }

    /**
     * Steepest ascent, with all the trial points of a step in one batch. Moves along each axis and towards the origin let it slide along the
     * edge of a payoff that jumps, where a minimiser of smooth functions would stop.
     */
    private Peak climb(Peak start) {
        Peak best = start;
        for (int i = 0; i < MOST_STEPS; i++) {
            double[] at = best.point;
            double[] nudged = objective.heights(IntStream.range(0, at.length)
                    .mapToObj(k -> moved(at, objective.axis(k), NUDGE))
                    .toList());
            double height = best.height;
            double[] slope = DoubleStream.of(nudged)
                    .map(other -> Double.isFinite(other) ? (other - height) / NUDGE : 0)
                    .toArray();
            List<double[]> tries = new ArrayList<>(List.of(at));
            for (double length = 2; length > 1e-3; length /= 1.5) {
                tries.add(moved(at, slope, length / Math.max(1, norm(slope))));
                tries.add(moved(at, at, -length / 4));
            }
            for (int k = 0; k < at.length; k++) {
                tries.add(moved(at, objective.axis(k), -at[k] / 2));
            }
            best = ranked(tries).stream().findFirst().orElse(best);
            if (best.height < height + 1e-4) {
                break;
            }
        }
        return best;
    }
}
