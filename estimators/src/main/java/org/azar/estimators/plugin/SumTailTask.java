package org.azar.estimators.plugin;

import jakarta.inject.Inject;
import jakarta.validation.constraints.NotEmpty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.azar.api.data.TableReader;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Fault;
import org.azar.api.input.Faults;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Key;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Manual;
import org.azar.api.plugin.MethodType;
import org.azar.api.plugin.Task;
import org.azar.api.plugin.TaskType;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.sum.SumMethod;
import org.azar.estimators.sum.SumTail;
import org.azar.formula.Scope;
import org.azar.rng.distribution.Distributions;

/** The task {@code sum-tail}: the far tails of a sum of independent terms, for one size or for a list. */
final class SumTailTask implements Task<SumTailTask.Scenario> {
    static final TaskType<Scenario> TYPE = new TaskType<>(
            "sum-tail",
            new Manual("The probability that a sum of independent terms passes a threshold, however small.", """
                    task: sum-tail
                    term: exponential(mean = 1)
                    terms: 100                       # or a list, to see the error as the event gets rarer
                    above: 2 * n                     # n is the number of terms; add below for both sides
                    run: {seed: 1, relative_error: 1%}
                    """),
            Scenario.class,
            SumTailTask.class,
            List.of(
                    method(
                            "auto",
                            "For a sum: tilt if its terms have a light tail, and asmussen-kroese if a heavy one.",
                            SumMethod.ByTail.class),
                    method(
                            "tilt",
                            "For a sum of light-tailed terms: the optimal exponential tilt for each side.",
                            SumMethod.Tilted.class),
                    method(
                            "hazard-twist",
                            "For a sum of heavy-tailed terms: makes each term's tail heavier still.",
                            SumMethod.HazardTwist.class),
                    method(
                            "asmussen-kroese",
                            "For a sum of heavy-tailed terms: integrates the largest out.",
                            SumMethod.AsmussenKroese.class)));

    record Scenario(
            @Key(value = "Named numbers, which may be formulas in one another.", byDefault = "{}")
            Map<String, Source> constants,

            @Key("The distribution of each term.") Source term,

            @Key("How many terms there are, or a list of such sizes.") @NotEmpty
            List<Source> terms,

            @Key(value = "The sum is to be strictly above this: a formula that may use n, or a list.", byDefault = "[]")
            List<Source> above,

            @Key(value = "Or strictly below this.", byDefault = "[]")
            List<Source> below,

            @Key(value = "How to sample, and for how long, for each size.", byDefault = "{}")
            RunSettings run) {

        int rows() {
            return Math.max(terms.size(), Math.max(above.size(), below.size()));
        }
    }

    private final Scope empty;
    private final RunControl control;

    @Inject
    SumTailTask(Catalog catalog, TableReader tables, RunControl control) {
        empty = Scope.of(catalog, tables);
        this.control = control;
    }

    private static <M extends Record & Method> MethodType<M> method(String name, String summary, Class<M> settings) {
        return new MethodType<>(name, new Manual(summary, "method: " + name), settings);
    }

    @Override
    public Job prepare(Scenario scenario) {
        var faults = new Faults();
        Scope scope = empty.define(scenario.constants(), Map.of(), faults);
        Optional<Distribution> term = faults.attempt(() -> scope.distribution(scenario.term()));
        List<SumTail> problems = IntStream.range(0, scenario.rows())
                .boxed()
                .flatMap(row ->
                        faults
                                .attempt(() ->
                                        problem(scenario, scope, term.orElseGet(() -> Distributions.constant(0)), row))
                                .stream())
                .toList();
        faults.throwIfAny();
        RunSettings run = scenario.run();
        try {
            problems.forEach(problem -> problem.simulation().settings(run).check());
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> new Fault(
                            fault.path(),
                            fault.message()
                                    .replace(
                                            "the term's tail",
                                            "the tail of " + scenario.term().text())))
                    .toList());
        }
        SumTail first = problems.get(0);
        return problems.size() == 1
                ? first.simulation()
                        .settings(run)
                        .job(control)
                        .andThen(result -> SumTailReport.ofOne(first, result))
                        .withWarnings(result -> SumTailReport.warnings(first, run))
                : Job.of(Job.Kind.BLOCKS, () -> runEach(problems, run));
    }

    private static SumTail problem(Scenario scenario, Scope scope, Distribution term, int row) {
        Source size = pick(scenario.terms(), row, scenario.rows());
        int terms = (int) scope.number(
                size,
                new Domain(
                        1, SumTail.MOST_TERMS, true, "a whole number from 1 to " + Wording.count(SumTail.MOST_TERMS)));
        ToDoubleBiFunction<List<Source>, Double> threshold = (sources, none) -> sources.isEmpty()
                ? none
                : scope.function(pick(sources, row, scenario.rows()), "n").applyAsDouble(terms);
        return InvalidInputException.at(
                KeyPath.of("above"),
                () -> new SumTail(
                        term,
                        terms,
                        threshold.applyAsDouble(scenario.below(), Double.NEGATIVE_INFINITY),
                        threshold.applyAsDouble(scenario.above(), Double.POSITIVE_INFINITY)));
    }

    private static Source pick(List<Source> sources, int row, int rows) {
        if (sources.size() != 1 && sources.size() != rows) {
            throw sources.get(0)
                    .fault("this list has " + sources.size() + " entries, but another has " + rows
                            + "; give one or as many")
                    .toException();
        }
        return sources.get(sources.size() == 1 ? 0 : row);
    }

    private Result runEach(List<SumTail> problems, RunSettings run) {
        List<Result> results = new ArrayList<>();
        RunSettings settings = run;
        for (SumTail problem : problems) {
            results.add(problem.simulation().settings(settings).run(control));
            settings = run.withSeed(results.get(0).sampling().orElseThrow().seed());
        }
        return SumTailReport.ofEach(problems, run, results);
    }
}
