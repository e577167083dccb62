package org.azar.stochastic.multilevel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.Simulation;
import org.azar.estimators.statistics.DiagnosedResult;
import org.azar.estimators.statistics.Diagnostics;

/** One level of the hierarchy, and the pool of the independent runs that have been made of it. */
final class Level {
    private final Simulation simulation;
    private final int steps;
    private final List<DiagnosedResult> runs = new ArrayList<>();

    Level(Simulation simulation, int steps) {
        this.simulation = simulation;
        this.steps = steps;
    }

    int steps() {
        return steps;
    }

    void extend(RunSettings settings, RunControl control) {
        runs.add(DiagnosedResult.of(simulation.job(settings, control)));
    }

    int runs() {
        return runs.size();
    }

    DiagnosedResult last() {
        return runs.get(runs.size() - 1);
    }

    long samples() {
        return runs.stream().mapToLong(run -> sampling(run).samples()).sum();
    }

    long evaluations() {
        return runs.stream().mapToLong(run -> sampling(run).evaluations()).sum();
    }

    double mean(Function<Result, Estimate> pick) {
        return runs.stream()
                .mapToDouble(run -> share(run) * pick.apply(run.result()).value())
                .sum();
    }

    double error(Function<Result, Estimate> pick) {
        return runs.stream()
                .mapToDouble(run -> share(run) * pick.apply(run.result()).stdError())
                .reduce(0, Math::hypot);
    }

    /** The standard deviation of one sample. */
    double spread(Function<Result, Estimate> pick) {
        return error(pick) * Math.sqrt((double) samples());
    }

    /** Those of an output in each run. */
    List<Diagnostics> diagnostics(DiagnosedResult.Id output) {
        return runs.stream().map(run -> run.of(output)).toList();
    }

    long hits(DiagnosedResult.Id output) {
        return diagnostics(output).stream().mapToLong(Diagnostics::hits).sum();
    }

    private double share(DiagnosedResult run) {
        return (double) sampling(run).samples() / (double) samples();
    }

    private static Sampling sampling(DiagnosedResult run) {
        return run.result().sampling().orElseThrow();
    }
}
