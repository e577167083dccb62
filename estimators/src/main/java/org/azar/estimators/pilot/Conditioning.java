package org.azar.estimators.pilot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.formula.FormulaModel;

/** Integrates a variable out of each of some outputs, which leaves a mean that varies less. */
public final class Conditioning {
    private static final int MOST_CANDIDATES = 8;
    private static final int MOST_TRIED = 200;
    private static final int PILOT_PATHS = 4096;

    private final Plan plan;
    private final FormulaModel model;
    private final Optional<String> named;
    /** For each output that is conditioned, the variables that it can be freed of. */
    private final Map<String, List<String>> candidates = new LinkedHashMap<>();

    private final List<String> reasons = new ArrayList<>();

    private Conditioning(Plan plan, Optional<String> named, Predicate<Statistic> wanted) {
        this.plan = plan;
        this.named = named;
        model = FormulaModel.of(plan.model());
        plan.outputs().forEach((name, output) -> {
            if (wanted.test(output.statistic())) {
                survey(name, output);
            }
        });
    }

    /** Of means, probabilities and densities. Without a variable's name, each output may take any that it allows. */
    public static Conditioning of(Plan plan, Optional<String> variable) {
        return new Conditioning(
                plan,
                variable,
                statistic -> statistic instanceof Statistic.Mean
                        || statistic instanceof Statistic.Probability
                        || statistic instanceof Statistic.Density);
    }

    public static Conditioning ofDensities(Plan plan) {
        return new Conditioning(plan, Optional.empty(), Statistic.Density.class::isInstance);
    }

    private void survey(String name, Output output) {
        boolean density = output.statistic() instanceof Statistic.Density;
        List<String> variables = new ArrayList<>(named.map(List::of)
                .orElseGet(() -> model.only(List.of(output.column())).variables()));
        Collections.reverse(variables);
        List<String> usable = new ArrayList<>();
        String reason = name + " uses no variable that is one call of a distribution";
        for (String variable : variables.subList(0, Math.min(MOST_TRIED, variables.size()))) {
            if (!model.uses(output.column(), variable) && !density) {
                return;
            }
            try {
                conditioned(model, output, variable);
                usable.add(variable);
            } catch (IllegalArgumentException misfit) {
                reason = "cannot integrate " + variable + " out of " + name + ": " + misfit.getMessage();
            }
            if (usable.size() == MOST_CANDIDATES) {
                break;
            }
        }
        if (!usable.isEmpty()) {
            candidates.put(name, usable);
        } else if (density || named.isPresent()) {
            throw refusal(
                    density && named.isEmpty() ? KeyPath.of("outputs", name) : KeyPath.of("run", "method"), reason);
        } else {
            reasons.add(reason);
        }
    }

    private static InvalidInputException refusal(KeyPath path, String reason) {
        return new InvalidInputException(
                path,
                reason
                        + ". Conditioning needs a mean, probability or density that is linear, a threshold or a hinge in one variable");
    }

    private FormulaModel conditioned(FormulaModel model, Output output, String variable) {
        if (output.columns().stream().skip(1).anyMatch(column -> model.uses(column, variable))) {
            throw new IllegalArgumentException("the output's condition or weight depends on it");
        }
        return output.statistic() instanceof Statistic.Density density
                ? model.densityOf(output.column(), density.point(), variable, columnOf(output))
                : model.averaging(output.column(), variable, columnOf(output));
    }

    /** Other outputs may still need the old column. */
    private String columnOf(Output output) {
        return model.unusedName(output.column()
                + (output.statistic() instanceof Statistic.Density density
                        ? " (density at " + density.point() + ")"
                        : " (averaged)"));
    }

    /** The plan as it was. Throws {@link InvalidInputException} if there is an output to condition but no way to. */
    public Plan checked() {
        if (candidates.isEmpty() && (named.isPresent() || !reasons.isEmpty())) {
            throw refusal(
                    KeyPath.of("run", "method"),
                    reasons.isEmpty()
                            ? "no mean, probability or density depends on " + named.orElse("")
                            : reasons.get(0));
        }
        return plan;
    }

    public boolean isIdle() {
        return candidates.isEmpty();
    }

    /** The plan in which each output is freed of the variable that does best in a pilot. */
    public Plan best(Pilot pilot) {
        Plan result = plan.with(model);
        for (Map.Entry<String, List<String>> entry : candidates.entrySet()) {
            String name = entry.getKey();
            List<String> variables = entry.getValue();
            String variable = variables.size() == 1 ? variables.get(0) : steadiest(name, variables, pilot);
            result = freed(result, name, variable).withBaseline(name, baseline(name, pilot));
            result = named.isPresent() ? result : result.withNote(name + ": " + variable + " was integrated out.");
        }
        return Plans.pruned(result);
    }

    private Plan freed(Plan plan, String name, String variable) {
        Map<String, Output> outputs = new LinkedHashMap<>(plan.outputs());
        Output output = requireNonNull(outputs.get(name));
        outputs.put(name, new Output(new Statistic.Mean(), columnOf(output), output.condition(), output.logWeight()));
        return plan.with(conditioned(FormulaModel.of(plan.model()), output, variable))
                .withOutputs(outputs);
    }

    private String steadiest(String name, List<String> variables, Pilot pilot) {
        double[] errors = variables.stream()
                .map(variable -> trial(freed(plan, name, variable), name, pilot))
                .mapToDouble(estimate ->
                        Double.isNaN(estimate.low()) ? Double.NaN : estimate.stdError() / Math.abs(estimate.value()))
                .toArray();
        return variables.get(IntStream.range(0, errors.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> errors[i]))
                .orElseThrow());
    }

    private DoubleUnaryOperator baseline(String name, Pilot pilot) {
        Output output = requireNonNull(plan.outputs().get(name));
        if (output.statistic() instanceof Statistic.Probability
                && output.condition().isEmpty()) {
            return p -> p * (1 - p);
        }
        Estimate crude =
                output.statistic() instanceof Statistic.Density ? Estimate.UNDEFINED : trial(plan, name, pilot);
        double variance = crude.stdError() * crude.stdError() * crude.varianceRatio() * PILOT_PATHS;
        // A pilot that leaves the mean this rough says nothing of the variance.
        return any -> crude.stdError() < 0.15 * Math.abs(crude.value()) ? variance : Double.NaN;
    }

    private static Estimate trial(Plan plan, String name, Pilot pilot) {
        Plan alone = plan.withOutputs(Map.of(name, requireNonNull(plan.outputs().get(name))))
                .withControls(List.of());
        return requireNonNull(pilot.run(Plans.pruned(alone), PILOT_PATHS).get(name));
    }
}
