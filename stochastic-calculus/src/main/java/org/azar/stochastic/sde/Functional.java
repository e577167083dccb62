package org.azar.stochastic.sde;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.azar.formula.Formula;

/** A number that is made from the whole path of some formulas in the states and the time. */
sealed interface Functional {
    /** The highest value if the side is 1, and the lowest if it is -1. */
    record Extreme(Formula of, double side) implements Functional {}

    /** By the trapezoid rule; divided by the length of time if it is an average. */
    record Integral(Formula of, boolean average) implements Functional {}

    /** The first time at which a difference is on one side of 0, or at which it reaches 0 if the side is 0. */
    record Hitting(Formula difference, double side) implements Functional {}

    /** The sum of the integrand at the start of each step, times the step of the integrator. */
    record Ito(Formula integrand, Formula integrator) implements Functional {}

    /** The sum of the squared steps. */
    record Variation(Formula of) implements Functional {}

    /** A terminal value and a running source, both discounted at a rate. */
    record Discounted(Formula terminal, Formula rate, Formula source) implements Functional {}

    /** The functions that formulas may call. Each throws {@link IllegalArgumentException} if its operands will not do. */
    static Map<String, Function<List<Formula>, Functional>> byName() {
        return Map.of(
                "path_max", operands -> new Extreme(only(operands), 1),
                "path_min", operands -> new Extreme(only(operands), -1),
                "path_integral", operands -> new Integral(only(operands), false),
                "path_average", operands -> new Integral(only(operands), true),
                "quadratic_variation", operands -> new Variation(only(operands)),
                "ito_integral", Functional::ito,
                "hitting_time", Functional::hitting);
    }

    private static Formula only(List<Formula> operands) {
        if (operands.size() != 1) {
            throw new IllegalArgumentException("it takes one formula in the states, not " + operands.size());
        }
        return operands.get(0);
    }

    private static Functional ito(List<Formula> operands) {
        if (operands.size() != 2) {
            throw new IllegalArgumentException("it takes an integrand and an integrator, as ito_integral(x^2, x)");
        }
        return new Ito(operands.get(0), operands.get(1));
    }

    private static Functional hitting(List<Formula> operands) {
        if (operands.size() == 2) {
            return new Hitting(operands.get(0).minus(operands.get(1)), 0);
        }
        Optional<Formula.Comparison> only =
                operands.size() == 1 ? operands.get(0).asComparison() : Optional.empty();
        Formula.Comparison comparison = only.orElseThrow(() -> new IllegalArgumentException(
                "it takes a formula and a level, as hitting_time(x, 1), or one comparison, as hitting_time(x > 1);"
                        + " for either of two barriers, take the min of two"));
        return new Hitting(comparison.difference(), comparison.side());
    }
}
