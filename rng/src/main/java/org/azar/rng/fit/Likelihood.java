package org.azar.rng.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.rng.Columns;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Maximises a likelihood: Nelder and Mead's search on a thinned sample finds the hill, and Newton's method on the whole
 * sample finds its top. Standard errors come from the curvature there, the observed information.
 */
final class Likelihood {
    private static final int THINNED = 2000;
    private static final int MOST_SEARCH_STEPS = 1000;
    private static final int MOST_NEWTON_STEPS = 20;
    private static final double DIFFERENCE = 1e-4;

    /** A parameter that moves this far from its start is running off to the edge of its family. */
    private static final double EDGE = 12;

    /** The squared distance to the top, in standard errors, within which the curvature is that of the top. */
    private static final double NEAR_THE_TOP = 1e-2;

    private final List<Unknown> unknowns;
    private final Function<double[], Distribution> factory;
    private final Observations data;

    private Likelihood(List<Unknown> unknowns, Function<double[], Distribution> factory, Observations data) {
        this.unknowns = unknowns;
        this.factory = factory;
        this.data = data;
    }

    static Fit maximise(
            FitFamily family, Observations data, Function<double[], Distribution> factory, Unknown... parameters) {
        List<Unknown> unknowns = List.of(parameters);
        var whole = new Likelihood(unknowns, factory, data);
        double[] top = new double[parameters.length];
        double[] errors = unknowns.stream().mapToDouble(Unknown::error).toArray();
        if (!parameters[0].isSolved()) {
            var thin = new Likelihood(unknowns, factory, data.thinned(THINNED));
            top = thin.search(thin.search(top));
            whole.climb(top, errors);
        }
        double[] values = whole.values(top);
        Distribution law = factory.apply(values);
        return new Fit(
                family,
                IntStream.range(0, values.length)
                        .mapToObj(i -> new Fit.Parameter(parameters[i].name(), values[i], errors[i]))
                        .toList(),
                law,
                data.size() * data.mean(law::logDensity),
                Goodness.of(law, data, values.length));
    }

    private double[] values(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> unknowns.get(i).at(point[i]))
                .toArray();
    }

    /** Minus the mean log density; the largest double where there is no law or it cannot explain the data. */
    private double cost(double[] point) {
        if (DoubleStream.of(point).anyMatch(coordinate -> Math.abs(coordinate) > EDGE)) {
            return Double.MAX_VALUE;
        }
        try {
            double cost = -data.mean(factory.apply(values(point))::logDensity);
            return Double.isFinite(cost) ? cost : Double.MAX_VALUE;
        } catch (IllegalArgumentException outside) {
            return Double.MAX_VALUE;
        }
    }

    private double[] search(double[] start) {
        return new SimplexOptimizer(new SimpleValueChecker(0, 1e-11, MOST_SEARCH_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::cost),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, 0.3))
                .getPoint();
    }

    /** Moves the point to the top, and writes the standard errors if that is a true peak. */
    private void climb(double[] point, double[] errors) {
        int size = point.length;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double here = cost(point);
            double[] gradient = new double[size];
            Optional<RealMatrix> covariance = inverse(curvature(point, here, gradient));
            if (covariance.isEmpty()) {
                return;
            }
            double[] move = covariance.get().operate(gradient);
            double gain = Columns.dot(move, 0, gradient, 0, size);
            if (gain * data.size() < NEAR_THE_TOP) {
                Arrays.setAll(
                        errors,
                        i -> unknowns.get(i).slopeAt(point[i])
                                * Math.sqrt(covariance.get().getEntry(i, i) / data.size()));
            }
            double share = 1;
            while (share > 1e-3 && gain > 1e-12 && cost(moved(point, move, -share)) > here) {
                share /= 4;
            }
            if (share <= 1e-3) {
                return;
            }
            Columns.addScaled(move, -share, point, size);
            if (gain < 1e-10) {
                return;
            }
        }
    }

    /** The Hessian of the cost by central differences, which also give the gradient. */
    private RealMatrix curvature(double[] point, double here, double[] gradient) {
        int size = point.length;
        RealMatrix hessian = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = i; j >= 0; j--) {
                double[] direction = new double[size];
                direction[i] = 1;
                direction[j] = 1;
                double up = cost(moved(point, direction, DIFFERENCE));
                double down = cost(moved(point, direction, -DIFFERENCE));
                double bend = ((up - here) + (down - here)) / (DIFFERENCE * DIFFERENCE);
                if (i == j) {
                    gradient[i] = (up - down) / (2 * DIFFERENCE);
                } else {
                    bend = (bend - hessian.getEntry(i, i) - hessian.getEntry(j, j)) / 2;
                }
                hessian.setEntry(i, j, bend);
                hessian.setEntry(j, i, bend);
            }
        }
        return hessian;
    }

    private static Optional<RealMatrix> inverse(RealMatrix hessian) {
        if (!(hessian.getFrobeniusNorm() < 1e100)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    new CholeskyDecomposition(hessian, 0, 1e-6).getSolver().getInverse());
        } catch (MathRuntimeException flat) {
            return Optional.empty();
        }
    }

    private static double[] moved(double[] point, double[] direction, double distance) {
        double[] moved = point.clone();
        Columns.addScaled(direction, distance, moved, point.length);
        return moved;
    }
}
