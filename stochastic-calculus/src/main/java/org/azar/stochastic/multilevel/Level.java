package org.azar.stochastic.multilevel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.Simulation;

/** One level of the hierarchy, and the pool of the independent runs that have been made of it. */
final class Level {
    private final Simulation simulation;
    private final int steps;
    private final List<Result> runs = new ArrayList<>();

    Level(Simulation simulation, int steps) {
        this.simulation = simulation;
        this.steps = steps;
    }

    int steps() {
        return steps;
    }

    Result extend(RunSettings settings, RunControl control) {
        runs.add(simulation.settings(settings).run(control));
        return last();
    }

    int runs() {
        return runs.size();
    }

    Result last() {
        return runs.get(runs.size() - 1);
    }

    long samples() {
        return runs.stream()
                .mapToLong(run -> run.sampling().orElseThrow().samples())
                .sum();
    }

    long evaluations() {
        return runs.stream()
                .mapToLong(run -> run.sampling().orElseThrow().evaluations())
                .sum();
    }

    double mean(Function<Result, Estimate> pick) {
        return runs.stream()
                .mapToDouble(run -> share(run) * pick.apply(run).value())
                .sum();
    }

    double error(Function<Result, Estimate> pick) {
        return runs.stream()
                .mapToDouble(run -> share(run) * pick.apply(run).stdError())
                .reduce(0, Math::hypot);
    }

    /** The standard deviation of one sample. */
    double spread(Function<Result, Estimate> pick) {
        return error(pick) * Math.sqrt((double) samples());
    }

    private double share(Result run) {
        return (double) run.sampling().orElseThrow().samples() / (double) samples();
    }
}
