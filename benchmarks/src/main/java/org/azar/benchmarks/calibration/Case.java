package org.azar.benchmarks.calibration;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.estimators.Simulation;
import org.azar.formula.Scope;

/**
 * A simulation with a known answer.
 * @param runner runs it with a seed
 * @param open the simulation, if it is one whose settings can be changed
 * @param answer picks the estimate of that answer from a result
 */
record Case(
        String name,
        LongFunction<Result> runner,
        Optional<Simulation> open,
        Function<Result, Estimate> answer,
        DoubleSupplier reference) {
    Case(String name, Simulation simulation, Function<Result, Estimate> answer, double truth) {
        this(name, seed -> simulation.seed(seed).run(() -> 1), Optional.of(simulation), answer, () -> truth);
    }

    /** One output of a job that is made for each seed. */
    static Case ofJob(String name, LongFunction<Job> job, String output, double truth) {
        return ofJob(name, job, output, () -> truth);
    }

    /** The same, for an answer that is slow to compute. */
    static Case ofJob(String name, LongFunction<Job> job, String output, DoubleSupplier truth) {
        return new Case(
                name, seed -> job.apply(seed).run(), Optional.empty(), result -> result.estimate(output), truth);
    }

    double truth() {
        return reference.getAsDouble();
    }

    Simulation simulation() {
        return open.orElseThrow();
    }

    Result run(long seed) {
        return runner.apply(seed);
    }

    /** One output, over variables written as {@code name: formula}. */
    static Case of(String name, double truth, String output, String... variables) {
        Scope scope = Scope.standard();
        for (String variable : variables) {
            String[] parts = variable.split(":", 2);
            scope = scope.with(parts[0], parts[1]);
        }
        return new Case(name, Simulation.of(scope.ask(Map.of("y", output))), result -> result.estimate("y"), truth);
    }

    /** So many variables x1, x2, ... of one distribution. */
    static String[] inputs(int count, String distribution) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> "x" + i + ": " + distribution)
                .toArray(String[]::new);
    }

    /** A pattern in which # stands for each of 1 to count, joined by a separator. */
    static String each(int count, String pattern, String separator) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining(separator));
    }

    Case by(Method... methods) {
        String names = Stream.of(methods).map(Method::name).collect(Collectors.joining(" + "));
        return with(names, simulation().method(methods));
    }

    Case samples(long samples) {
        return new Case(name, simulation().samples(samples), answer, truth());
    }

    Case target(double relativeError) {
        return with(
                "to " + Wording.number(100 * relativeError) + "%",
                simulation().relativeError(relativeError).maxSamples(20_000_000));
    }

    Case noting(String remark) {
        return with(remark, simulation());
    }

    /** The problem of how much another's answer differs from this one's. */
    Case changeTo(Case other) {
        Simulation both = simulation().variant("v", other.simulation());
        return new Case(
                "change of " + name, both, result -> result.variant("v").difference("y"), other.truth() - truth());
    }

    private Case with(String remark, Simulation changed) {
        return new Case(name + ", " + remark, changed, answer, truth());
    }
}
