package org.azar.estimators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.method.RunSettings;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.plugin.RunControl;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Sampling;
import org.azar.estimators.design.Independent;
import org.azar.estimators.engine.Engine;
import org.azar.estimators.engine.Goal;
import org.azar.estimators.engine.Replay;
import org.azar.estimators.method.Crude;
import org.azar.formula.Questions;

/**
 * A model, the questions asked of it, and how to run it. A simulation is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Estimate cost = Simulation.of(model)
 *         .output("expected_cost", Output.mean("cost"))
 *         .seed(1)
 *         .relativeError(0.01)
 *         .run()
 *         .estimate("expected_cost");
 * }</pre>
 */
public final class Simulation {
    private final Model model;
    private final Map<String, Output> outputs;
    private final RunSettings settings;
    private final boolean keepSamples;

    private Simulation(Model model, Map<String, Output> outputs, RunSettings settings, boolean keepSamples) {
        this.keepSamples = keepSamples;
        this.model = model;
        this.outputs = outputs;
        this.settings = settings;
    }

    public static Simulation of(Model model) {
        return new Simulation(model, Map.of(), RunSettings.DEFAULT, false);
    }

    /** A simulation of formulas, with their outputs. */
    public static Simulation of(Questions questions) {
        return new Simulation(questions.model(), questions.outputs(), RunSettings.DEFAULT, false);
    }

    /** Adds an output. Throws {@link IllegalArgumentException} if its name is taken or the model lacks its columns. */
    public Simulation output(String name, Output output) {
        for (String column : List.of(output.column(), output.condition().orElse(output.column()))) {
            if (!model.columns().contains(column)) {
                throw new IllegalArgumentException(
                        "the model has no column '" + column + "'; " + Wording.hint(column, model.columns()));
            }
        }
        Map<String, Output> more = new LinkedHashMap<>(outputs);
        if (more.put(name, output) != null) {
            throw new IllegalArgumentException("there is already an output named '" + name + "'");
        }
        return new Simulation(model, more, settings, keepSamples);
    }

    /** Replaces all the settings, as with a scenario's {@code run} section. */
    public Simulation settings(RunSettings newSettings) {
        return new Simulation(model, outputs, newSettings, keepSamples);
    }

    /** Adds the table {@code samples} to the result. It holds no memory: reading it draws the same samples again. */
    public Simulation keepSamples() {
        return new Simulation(model, outputs, settings, true);
    }

    public Simulation seed(long seed) {
        return settings(settings.withSeed(seed));
    }

    /** Sets the method, or several to combine. */
    public Simulation method(Method... methods) {
        return settings(settings.withMethod(List.of(methods)));
    }

    /** Draws this many samples, in place of any target. */
    public Simulation samples(long samples) {
        return settings(settings.withSamples(samples));
    }

    /** Runs until the half-width of every interval is within this share of its estimate. */
    public Simulation relativeError(double share) {
        return settings(settings.withRelativeError(share));
    }

    /** Runs until the half-width of every interval is within this amount. */
    public Simulation absoluteError(double amount) {
        return settings(settings.withAbsoluteError(amount));
    }

    public Simulation maxSamples(long samples) {
        return settings(settings.withMaxSamples(samples));
    }

    public Simulation maxSeconds(double seconds) {
        return settings(settings.withMaxSeconds(seconds));
    }

    public Simulation confidence(double level) {
        return settings(settings.withConfidence(level));
    }

    /** Throws {@link InvalidInputException} if this could not run, without running it. */
    public void check() {
        plan();
    }

    /** Runs on every core. Throws {@link RunFailedException} if an output is NaN or infinite. */
    public Result run() {
        return run(Runtime.getRuntime()::availableProcessors);
    }

    /** Runs under a control, which sets the threads and can watch or stop the run. */
    public Result run(RunControl control) {
        Plan plan = plan();
        long seed = Objects.requireNonNullElseGet(settings.seed(), () -> new SplittableRandom().nextLong(1L << 31));
        String method = methods().stream().map(Method::name).collect(Collectors.joining(" + "));
        Engine.Outcome outcome = Engine.run(plan, method, seed, Goal.of(settings), control);
        Result.Builder result = Result.builder()
                .status(outcome.status())
                .sampling(new Sampling(seed, method, outcome.samples(), outcome.samples(), settings.confidence()));
        outcome.estimates().forEach(result::estimate);
        outcome.warnings().forEach(result::warning);
        if (keepSamples) {
            result.table("samples", Replay.of(plan, seed, Goal.of(settings), outcome.samples()));
        }
        return result.build();
    }

    private List<Method> methods() {
        return settings.method().isEmpty() ? List.of(new Crude()) : settings.method();
    }

    private Plan plan() {
        if (outputs.isEmpty()) {
            throw new InvalidInputException(KeyPath.of("outputs"), "there is nothing to estimate; add an output");
        }
        var plan = new Plan(model, outputs, Independent.CRUDE);
        for (Method method : methods()) {
            plan = method.apply(plan);
        }
        return plan;
    }
}
