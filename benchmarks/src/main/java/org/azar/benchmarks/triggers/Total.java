package org.azar.benchmarks.triggers;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The exact distribution of a common part plus independent terms: a mixture over the joint states of the terms. In each state
 * the common part has a closed form, and each continuous effect takes one level of quadrature.
 */
final class Total {
    /** A state with less than this share of a probability is left out. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Common common;
    private final List<Term> terms;
    private final double[] commonKnots;
    private final List<JointState> states;

    private record JointState(double probability, double shift, List<Effect.Continuous> effects) {
        JointState and(Term.State state) {
            double both = probability * state.probability();
            if (state.effect() instanceof Effect.Continuous effect) {
                return new JointState(
                        both,
                        shift,
                        Stream.concat(effects.stream(), Stream.of(effect)).toList());
            }
            return new JointState(both, shift + state.effect().moment(1), effects);
        }
    }

    Total(Common common, List<Term> terms) {
        this.common = common;
        this.terms = terms;
        commonKnots = common.knots();
        Stream<JointState> joint = Stream.of(new JointState(1, 0, List.of()));
        for (Term term : terms) {
            joint = joint.flatMap(state -> term.states().stream().map(state::and));
        }
        states = joint.sorted(
                        Comparator.comparingDouble(JointState::probability).reversed())
                .toList();
    }

    double mean() {
        return common.mean() + terms.stream().mapToDouble(Term::mean).sum();
    }

    /** What the mean would be if no part cancelled another. */
    double grossMean() {
        return common.mean()
                + terms.stream().mapToDouble(term -> Math.abs(term.mean())).sum();
    }

    double variance() {
        return common.variance() + terms.stream().mapToDouble(Term::variance).sum();
    }

    /** The probability of a value strictly beyond t. */
    double tail(Side side, double t) {
        DoubleUnaryOperator tail = side == Side.UPPER ? common::above : common::below;
        double sum = 0;
        for (JointState state : states) {
            if (state.probability() > NEGLIGIBLE * sum) {
                sum += state.probability() * convolve(tail, t - state.shift(), state.effects());
            }
        }
        return sum;
    }

    /** The mean of max(X - t, 0). */
    double stopLoss(double t) {
        return states.stream()
                .filter(state -> state.probability() > 1e-30)
                .mapToDouble(
                        state -> state.probability() * convolve(common::stopLoss, t - state.shift(), state.effects()))
                .sum();
    }

    /** The point at which the probability of a tail passes p, to a relative accuracy. */
    double quantile(Side side, double p, double accuracy) {
        UnivariateFunction excess = t -> Math.log(tail(side, t) / p + 1e-30);
        double step = common.variance() > 0 ? 4 * Math.sqrt(common.variance()) : 1;
        double near = common.mean();
        boolean inside = excess.value(near) > 0;
        step *= inside ? side.sign() : -side.sign();
        while ((excess.value(near + step) > 0) == inside) {
            near += step;
            step *= 4;
        }
        return new BrentSolver(accuracy, 1e-24, 0)
                .solve(1000, excess, Math.min(near, near + step), Math.max(near, near + step));
    }

    /** The mean of f(t - the sum of the effects), where f is a function of the common part. */
    private double convolve(DoubleUnaryOperator f, double t, List<Effect.Continuous> effects) {
        if (effects.isEmpty()) {
            return f.applyAsDouble(t);
        }
        List<Effect.Continuous> rest = effects.subList(1, effects.size());
        double[] knots = commonKnots;
        for (Effect.Continuous effect : rest) {
            knots = knotsOfSum(knots, effect.knots());
        }
        return effects.get(0)
                .expectation(
                        y -> convolve(f, t - y, rest), DoubleStream.of(knots).map(knot -> t - knot));
    }

    /** A sum has the features of either part, moved to the ends and the median of the other. */
    private static double[] knotsOfSum(double[] a, double[] b) {
        return DoubleStream.concat(moved(a, b), moved(b, a)).sorted().distinct().toArray();
    }

    private static DoubleStream moved(double[] knots, double[] other) {
        return DoubleStream.of(other[0], other[other.length / 2], other[other.length - 1])
                .flatMap(shift -> DoubleStream.of(knots).map(knot -> knot + shift));
    }
}
