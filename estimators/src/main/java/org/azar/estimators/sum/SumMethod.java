package org.azar.estimators.sum;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.azar.api.input.Key;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.result.Estimate;
import org.azar.estimators.method.Auto;
import org.azar.estimators.rare.Steering;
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
            SumTail problem = Estimators.problemOf(this, plan);
            try {
                if (theta != null) {
                    return Estimators.adding(
                            plan,
                            List.of(problem.sides()
                                    .get(0)
                                    .tilted(theta, sum -> sum > problem.above() || sum < problem.below())),
                            false);
                }
                if (problem.sides().stream().anyMatch(Side::isHeavy)) {
                    throw new IllegalArgumentException(
                            "the term's tail is heavy, so it has no tilt; use asmussen-kroese or hazard-twist");
                }
                return Estimators.bySide(plan, problem, Side::tilted);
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
            return onHeavySides(this, plan, Side::byLargestTerm);
        }
    }

    /** Tilting for light tails and Asmussen and Kroese's estimator for heavy ones, unless a pilot finds that no one term makes the event. */
    record ByTail() implements SumMethod {
        private static final int PILOT_PATHS = 4096;

        /** Above this variance of one sample, relative to the square of the answer, the largest term is not what matters. */
        private static final double LARGEST_RELATIVE_VARIANCE = 30;

        @Override
        public String name() {
            return "auto";
        }

        @Override
        public Plan apply(Plan plan) {
            Estimators.problemOf(this, plan);
            return plan;
        }

        @Override
        public List<Plan> tune(Plan plan, Pilot pilot) {
            SumTail problem = Estimators.problemOf(this, plan);
            if (problem.sides().stream().noneMatch(Side::isHeavy)) {
                return List.of(new Tilted(null)
                        .apply(plan)
                        .withMethod("tilt")
                        .withNote("The term's tail is light, so each side has its own exponential tilt."));
            }
            Plan largest = new AsmussenKroese().apply(plan);
            Estimate trial = requireNonNull(
                    pilot.run(largest, (long) PILOT_PATHS * largest.cost()).get(SumTail.OUTPUT));
            if (problem.terms() <= Steering.MOST_DIMENSIONS
                    && Math.pow(trial.stdError() / trial.value(), 2) * PILOT_PATHS > LARGEST_RELATIVE_VARIANCE) {
                return new Auto()
                        .tune(
                                plan.withNote(
                                        "The term's tail is heavy, but at this threshold no one term makes the event."),
                                pilot);
            }
            return List.of(largest.withMethod("asmussen-kroese")
                    .withNote("The term's tail is heavy, so the largest term is integrated out."));
        }
    }

    /** A side whose tail is light is tilted. */
    private static Plan onHeavySides(Method method, Plan plan, Function<Side, Supplier<Summand>> estimator) {
        SumTail problem = Estimators.problemOf(method, plan);
        if (problem.sides().stream().noneMatch(Side::isHeavy)) {
            throw method.refusal("the term's tail is light, so no one term makes the event; use tilt");
        }
        if (problem.terms() == 1) {
            return Estimators.adding(
                    plan, problem.sides().stream().map(Side::byLargestTerm).toList(), true);
        }
        return Estimators.bySide(plan, problem, side -> side.isHeavy() ? estimator.apply(side) : side.tilted());
    }
}
