package org.azar.rng.numeric;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.moved;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.azar.rng.Columns;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Finds a local minimum of a deterministic function. Wherever the function is not finite is outside its domain. A search never ends
 * higher than it started, and says whether it converged.
 */
public final class Minimiser {
    private static final int MOST_STEPS = 1000;
    private static final int MOST_TRIALS = 60;
    private static final int MEMORY = 100;

    /** Wolfe's conditions: a step gains this share of what its slope promised, and leaves at most that share of the slope. */
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private static final double SLOPE_LEFT = 0.9;

    /** A function with a gradient. */
    @FunctionalInterface
    public interface Differentiable {
        /** Returns the value at a point, and writes the gradient. */
        double at(double[] point, double[] gradient);
    }

    /** The lowest point that a search found. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Minimum(double[] point, double value, boolean converged) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Iterate(double[] point, double value, double[] gradient) {
        static Iterate of(Differentiable f, double[] point) {
            double[] gradient = new double[point.length];
            double value = f.at(point, gradient);
            return new Iterate(point, value, gradient);
        }

        boolean isFinite() {
            return Double.isFinite(value) && Columns.allFinite(gradient, gradient.length);
        }
    }

    /** A step, the change that it made in the gradient, and their dot product. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Secant(double[] step, double[] change, double curvature) {}

    private Minimiser() {}

    /**
     * By Nelder and Mead's simplex, which suits a few coordinates in which a step of 1 is large. It has converged if the values at its
     * corners have settled to 1e-11.
     */
    public static Minimum bySimplex(ToDoubleFunction<double[]> f, double[] start) {
        var simplex = new SimplexOptimizer(new SimpleValueChecker(0, 1e-11, MOST_STEPS));
        PointValuePair end = simplex.optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(point -> {
                    double value = f.applyAsDouble(point);
                    return Double.isFinite(value) ? value : Double.MAX_VALUE;
                }),
                GoalType.MINIMIZE,
                new InitialGuess(start),
                new NelderMeadSimplex(start.length, 0.3));
        boolean converged = simplex.getIterations() < MOST_STEPS && end.getValue() < Double.MAX_VALUE;
        return new Minimum(end.getPoint(), end.getValue(), converged);
    }

    /**
     * By the limited-memory BFGS method (Nocedal, 1980), which Hipparchus lacks. It goes on for as long as rounding lets it descend.
     *
     * @param inverseHessian multiplies a gradient by a first guess at the inverse of the Hessian, such as the squares of the coordinates' scales
     * @param tolerance it has converged if the slope along a further quasi-Newton step promises a decrease of less than this
     */
    public static Minimum byGradient(
            Differentiable f, double[] start, UnaryOperator<double[]> inverseHessian, double tolerance) {
        List<Secant> memory = new ArrayList<>();
        Iterate here = Iterate.of(f, start);
        for (int i = 0; i < MOST_STEPS && here.isFinite(); i++) {
            double[] uphill = inverseHessianTimes(here.gradient, memory, inverseHessian);
            double promise = dot(uphill, here.gradient);
            Iterate next = lineSearch(f, here, uphill, 4 * Math.ulp(Math.max(Math.abs(here.value), tolerance)));
            if (next.value == here.value) {
                return new Minimum(here.point, here.value, Math.abs(promise) < tolerance);
            }
            double[] step = moved(next.point, here.point, -1);
            double[] change = moved(next.gradient, here.gradient, -1);
            if (dot(step, change) > 0) {
                memory.add(new Secant(step, change, dot(step, change)));
            }
            if (memory.size() > MEMORY) {
                memory.remove(0);
            }
            here = next;
        }
        return new Minimum(here.point, here.value, false);
    }

    /** The recursion that applies each BFGS update, the latest outermost, without forming a matrix. */
    private static double[] inverseHessianTimes(double[] vector, List<Secant> memory, UnaryOperator<double[]> guess) {
        if (memory.isEmpty()) {
            return guess.apply(vector);
        }
        Secant last = memory.get(memory.size() - 1);
        double along = dot(last.step, vector) / last.curvature;
        double[] rest =
                inverseHessianTimes(moved(vector, last.change, -along), memory.subList(0, memory.size() - 1), guess);
        return moved(rest, last.step, along - dot(last.change, rest) / last.curvature);
    }

    /** Doubles and bisects a step against a direction until it meets Wolfe's conditions. It stays put if no step gains more than rounding. */
    private static Iterate lineSearch(Differentiable f, Iterate from, double[] uphill, double rounding) {
        double promise = dot(uphill, from.gradient);
        Iterate best = from;
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int i = 0; i < MOST_TRIALS && (length - tooShort) * promise > rounding; i++) {
            Iterate trial = Iterate.of(f, moved(from.point, uphill, -length));
            if (!trial.isFinite()
                    || trial.value >= Math.min(best.value, from.value - SUFFICIENT_DECREASE * length * promise)) {
                tooLong = length;
            } else if (dot(uphill, trial.gradient) > SLOPE_LEFT * promise) {
                tooShort = length;
                best = trial;
            } else {
                return trial;
            }
            length = Double.isFinite(tooLong) ? (tooShort + tooLong) / 2 : 2 * length;
        }
        return best;
    }
}
