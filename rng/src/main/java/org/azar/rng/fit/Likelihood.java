package org.azar.rng.fit;

import static org.azar.rng.numeric.LinearAlgebra.axis;
import static org.azar.rng.numeric.LinearAlgebra.moved;
import static org.azar.rng.numeric.LinearAlgebra.symmetric;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.rng.numeric.Minimiser;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Maximises a likelihood: Nelder and Mead's search on a thinned sample finds the hill, and the BFGS method on the whole
 * sample finds its top. Standard errors come from the curvature there, the observed information.
 */
final class Likelihood {
    private static final int THINNED = 2000;

    private static final double DIFFERENCE = 1e-4;

    /** A parameter that moves this far from its start is running off to the edge of its family. */
    private static final double EDGE = 12;

    /** The squared distance to the top, in standard errors, within which the curvature is that of the top. */
    private static final double NEAR_THE_TOP = 1e-2;

    private final List<FreeParameter> free;
    private final Function<double[], Distribution> factory;
    private final Observations data;

    /** A family as a function of some free parameters. */
    record Parameterisation(Function<double[], Distribution> factory, List<FreeParameter> free) {
        static Parameterisation over(DoubleFunction<Distribution> family, FreeParameter only) {
            return new Parameterisation(values -> family.apply(values[0]), List.of(only));
        }

        static Parameterisation over(
                BiFunction<Double, Double, Distribution> family, FreeParameter a, FreeParameter b) {
            return new Parameterisation(values -> family.apply(values[0], values[1]), List.of(a, b));
        }

        static Parameterisation over(Form.OfThree family, FreeParameter a, FreeParameter b, FreeParameter c) {
            return new Parameterisation(values -> family.make(values[0], values[1], values[2]), List.of(a, b, c));
        }
    }

    private Likelihood(Parameterisation model, Observations data) {
        free = model.free;
        factory = model.factory;
        this.data = data;
    }

    static Fit maximise(FitFamily family, Observations data, Parameterisation model) {
        var whole = new Likelihood(model, data);
        double[] top = new double[model.free.size()];
        double[] errors = model.free.stream().mapToDouble(FreeParameter::error).toArray();
        if (!model.free.get(0).isSolved()) {
            var thin = new Likelihood(model, data.thinned(THINNED));
            // A simplex can collapse before it is at the top, so a fresh one follows it.
            double[] first = Minimiser.bySimplex(thin::cost, top).point();
            double[] hill = Minimiser.bySimplex(thin::cost, first).point();
            top = whole.climb(whole.cost(hill) <= whole.cost(top) ? hill : top, errors);
        }
        double[] values = whole.values(top);
        Distribution fitted = model.factory.apply(values);
        List<Fit.Parameter> parameters = IntStream.range(0, values.length)
                .mapToObj(i -> new Fit.Parameter(model.free.get(i).name(), values[i], errors[i]))
                .toList();
        double logLikelihood = data.size() * data.mean(fitted::logDensity);
        return new Fit(family, parameters, fitted, logLikelihood, Goodness.of(fitted, data, values.length));
    }

    private double[] values(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> free.get(i).at(point[i]))
                .toArray();
    }

    /** Minus the mean log density; infinite where there is no distribution or it cannot explain the data. */
    private double cost(double[] point) {
        if (DoubleStream.of(point).anyMatch(coordinate -> Math.abs(coordinate) > EDGE)) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            return -data.mean(factory.apply(values(point))::logDensity);
        } catch (IllegalArgumentException outside) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The cost, and its gradient by central differences. */
    private double cost(double[] point, double[] gradient) {
        for (int i = 0; i < point.length; i++) {
            double[] along = axis(i, point.length);
            gradient[i] =
                    (cost(moved(point, along, DIFFERENCE)) - cost(moved(point, along, -DIFFERENCE))) / (2 * DIFFERENCE);
        }
        return cost(point);
    }

    /** The top of the hill on which a point lies. It writes the standard errors if that is a true peak. */
    private double[] climb(double[] start, double[] errors) {
        Optional<RealMatrix> guess = inverseHessian(start);
        if (guess.isEmpty()) {
            return start;
        }
        Minimiser.Minimum top =
                Minimiser.byGradient(this::cost, start, guess.get()::operate, NEAR_THE_TOP / data.size());
        Optional<RealMatrix> inverse = top.converged() ? inverseHessian(top.point()) : Optional.empty();
        for (int i = 0; inverse.isPresent() && i < errors.length; i++) {
            errors[i] = free.get(i).slopeAt(top.point()[i])
                    * Math.sqrt(inverse.get().getEntry(i, i) / data.size());
        }
        return top.point();
    }

    /** That of the cost, by central differences; empty unless the cost clearly curves up in every direction. */
    private Optional<RealMatrix> inverseHessian(double[] point) {
        int size = point.length;
        double here = cost(point);
        ToDoubleFunction<double[]> bend = direction -> ((cost(moved(point, direction, DIFFERENCE)) - here)
                        + (cost(moved(point, direction, -DIFFERENCE)) - here))
                / (DIFFERENCE * DIFFERENCE);
        double[] own = IntStream.range(0, size)
                .mapToDouble(i -> bend.applyAsDouble(axis(i, size)))
                .toArray();
        RealMatrix hessian = MatrixUtils.createRealMatrix(symmetric(
                size,
                (i, j) -> i == j
                        ? own[i]
                        : (bend.applyAsDouble(moved(axis(i, size), axis(j, size), 1)) - own[i] - own[j]) / 2));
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
}
