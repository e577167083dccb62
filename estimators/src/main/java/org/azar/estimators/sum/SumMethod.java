package org.azar.estimators.sum;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.azar.api.input.Key;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.jspecify.annotations.Nullable;

/** The methods that know a {@link SumTail}. They combine with the general ones that supply points. */
public sealed interface SumMethod extends Method {
    @Override
    default Stage stage() {
        return Stage.MODEL;
    }

    /** Exponential tilting, with the optimal tilt for each side. */
    record Tilted(
            @Key("One tilt for the whole event, in place of the optimal tilt for each side.") @Nullable
            Double theta) implements SumMethod {
        @Override
        public String name() {
            return "tilt";
        }

        @Override
        public Plan apply(Plan plan) {
            SumTail problem = SumPlans.problemOf(this, plan);
            try {
                if (theta != null) {
                    DoublePredicate event = sum -> sum > problem.above() || sum < problem.below();
                    return SumPlans.adding(plan, List.of(problem.sides().get(0).tilted(theta, event)), false);
                }
                if (problem.isHeavy()) {
                    throw new IllegalArgumentException(
                            "the term's tail is heavy, so it has no tilt; use asmussen-kroese or hazard-twist");
                }
                return SumPlans.bySide(plan, problem, TailSide::tilted);
            } catch (IllegalArgumentException misfit) {
                throw refusal(String.valueOf(misfit.getMessage()));
            }
        }
    }

    /** Hazard-rate twisting, for heavy tails. */
    record HazardTwist(
            @Key(value = "Twist only the far part of each term, which suits many terms.", byDefault = "false")
            boolean delayed)
            implements SumMethod {
        @Override
        public String name() {
            return "hazard-twist";
        }

        @Override
        public Plan apply(Plan plan) {
            return onHeavySides(this, plan, side -> side.twisted(delayed));
        }
    }

    /** The conditional estimator of Asmussen and Kroese, for heavy tails. */
    record AsmussenKroese() implements SumMethod {
        @Override
        public String name() {
            return "asmussen-kroese";
        }

        @Override
        public Plan apply(Plan plan) {
            return onHeavySides(this, plan, TailSide::byLargestTerm);
        }
    }

    /** Tilting for light tails, and Asmussen and Kroese's estimator for heavy ones. A {@link SumTail}'s simulation races it in a pilot. */
    record ByTail() implements SumMethod {
        @Override
        public String name() {
            return "auto";
        }

        @Override
        public Plan apply(Plan plan) {
            boolean heavy = SumPlans.problemOf(this, plan).isHeavy();
            SumMethod method = heavy ? new AsmussenKroese() : new Tilted(null);
            String note = heavy
                    ? "The term's tail is heavy, so the largest term is integrated out."
                    : "The term's tail is light, so each side has its own exponential tilt.";
            return method.apply(plan).withMethod(method.name()).withNote(note);
        }
    }

    /** A side whose tail is light is tilted. */
    private static Plan onHeavySides(Method method, Plan plan, Function<TailSide, Supplier<Summand>> estimator) {
        SumTail problem = SumPlans.problemOf(method, plan);
        if (!problem.isHeavy()) {
            throw method.refusal("the term's tail is light, so no one term makes the event; use tilt");
        }
        if (problem.terms() == 1) {
            return SumPlans.adding(
                    plan, problem.sides().stream().map(TailSide::byLargestTerm).toList(), true);
        }
        return SumPlans.bySide(plan, problem, side -> side.isHeavy() ? estimator.apply(side) : side.tilted());
    }
}
