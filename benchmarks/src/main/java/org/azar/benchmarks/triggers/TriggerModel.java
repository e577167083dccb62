package org.azar.benchmarks.triggers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.azar.estimators.Simulation;
import org.azar.formula.Scope;

/**
 * A generated model with one output.
 * @param number fixes the model, and is the seed of its run
 * @param target a relative error to run to; empty for the default budget
 */
record TriggerModel(int number, String label, Map<String, String> variables, Question question, OptionalDouble target) {
    static final String OUTPUT = "answer";

    /** A run that cannot meet its target gives up here, so that one model does not hold up the study. */
    private static final long MOST_SAMPLES = 10_000_000;

    /** The simulation at the default budget, whatever the target. */
    Simulation untargeted() {
        Scope scope = Scope.standard();
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            scope = scope.with(variable.getKey(), variable.getValue());
        }
        return Simulation.of(scope.ask(Map.of(OUTPUT, question.formula()))).seed(number);
    }

    Simulation simulation() {
        return target.isPresent()
                ? untargeted().relativeError(target.getAsDouble()).maxSamples(MOST_SAMPLES)
                : untargeted();
    }

    /** The same simulation as a scenario file. */
    String scenario() {
        List<String> lines = new ArrayList<>(List.of(
                "# Model " + number + ": " + label,
                "# Exact answer: " + question.exact(),
                "task: estimate",
                "variables:"));
        variables.forEach((name, formula) -> lines.add("  " + name + ": " + formula));
        lines.addAll(List.of("outputs:", "  " + OUTPUT + ": " + question.formula(), "run:", "  seed: " + number));
        target.ifPresent(
                share -> lines.addAll(List.of("  relative_error: " + share, "  max_samples: " + MOST_SAMPLES)));
        return String.join("\n", lines);
    }
}
