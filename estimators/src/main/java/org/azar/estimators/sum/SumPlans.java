package org.azar.estimators.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.formula.FormulaModel;
import org.azar.rng.Columns;

/** Puts estimators of the sides of a sum's tail in a plan. The sides are sampled apart and added, and each counts as a sample. */
final class SumPlans {
    private SumPlans() {}

    static SumTail problemOf(Method method, Plan plan) {
        return FormulaModel.of(plan.model())
                .part(SumTail.class)
                .orElseThrow(() -> method.refusal("it applies only to the tail of a sum"));
    }

    static Plan bySide(Plan plan, SumTail problem, Function<TailSide, Supplier<Summand>> estimator) {
        Stream<TailSide> possible = problem.sides().stream().filter(side -> !side.isImpossible());
        return adding(plan, possible.map(estimator).toList(), false);
    }

    /** The parts are exact if they draw nothing. */
    static Plan adding(Plan plan, List<Supplier<Summand>> parts, boolean exact) {
        return plan.with(new Added(parts, exact || parts.isEmpty()))
                .withOutputs(Map.of(SumTail.OUTPUT, Output.mean(SumTail.OUTPUT)))
                .withBaseline(SumTail.OUTPUT, p -> p * (1 - p))
                .withCost(Math.max(1, parts.size()));
    }

    private record Added(List<Supplier<Summand>> parts, boolean exact) implements Model {
        @Override
        public List<String> columns() {
            return List.of(SumTail.OUTPUT);
        }

        @Override
        public boolean isConstant(String column) {
            return exact;
        }

        @Override
        public Evaluator evaluator() {
            List<Summand> own = parts.stream().map(Supplier::get).toList();
            double[] part = new double[Draws.CAPACITY];
            return (draws, columns) -> {
                Arrays.fill(columns[0], 0);
                for (Summand summand : own) {
                    summand.fill(draws, part);
                    Columns.add(columns[0], part, columns[0], draws.size());
                }
            };
        }
    }
}
