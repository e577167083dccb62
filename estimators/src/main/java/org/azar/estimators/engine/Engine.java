package org.azar.estimators.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.azar.api.chart.Point;
import org.azar.api.method.Plan;
import org.azar.api.plugin.Progress;
import org.azar.api.plugin.RunControl;
import org.azar.api.result.Estimate;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Status;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.estimators.chart.Charts;
import org.azar.estimators.tally.Layout;
import org.azar.estimators.tally.Reading;
import org.azar.estimators.tally.Readout;
import org.azar.estimators.tally.Tally;

/** Runs a plan until its goal is met. The digits depend on the plan, the seed and the goal, and on nothing else. */
public final class Engine {
    /** A target is first checked at this many paths and replicates; an earlier stop would favour lucky error bars. */
    private static final long FIRST_CHECK = 4096;

    private static final long FEWEST_REPLICATES = 64;
    private static final double GROWTH_BETWEEN_CHECKS = 1.05;
    private static final double GROWTH_BETWEEN_POINTS = 1.15;

    /** A run that meets its target while a few weights dominate goes on, up to this many times as long, for them to settle. */
    private static final long PATIENCE = 8;

    private final Plan plan;
    private final Goal goal;
    private final RunControl control;
    private final Layout layout;
    private final Schedule schedule;
    private final List<String> names;
    private List<Tally> totals = List.of();
    private long paths;
    private long firstMet;
    private long nextCheck = FIRST_CHECK;
    private final Map<String, List<Point>> courses = new LinkedHashMap<>();
    private long lastCharted;

    /**
     * What came of a plan.
     *
     * @param estimates those of its outputs and then its differences
     * @param courses if charts are wanted, the estimates of the first outputs against the samples
     */
    public record Outcome(
            Status status,
            long samples,
            Map<String, Estimate> estimates,
            Map<String, Value> weights,
            List<Warning> warnings,
            Map<String, List<Point>> courses) {}

    private Engine(Plan plan, long seed, Goal goal, RunControl control) {
        this.plan = plan;
        this.goal = goal;
        this.control = control;
        layout = Layout.of(plan);
        schedule = Schedule.of(plan, seed, goal);
        names = List.copyOf(plan.outputs().keySet());
    }

    public static Outcome run(Plan plan, long seed, Goal goal, RunControl control) {
        var engine = new Engine(plan, seed, goal, control);
        return engine.outcome(engine.sample());
    }

    private Status sample() {
        try (var crew = new Crew(plan, control.threads(), () -> control.stopRequested() || goal.isOverdue())) {
            List<Schedule.Step> round = schedule.nextRound();
            totals = crew.survey(round.get(0).blocks().get(0));
            for (; !round.isEmpty(); round = schedule.nextRound()) {
                if (paths > 0) {
                    totals.forEach(Tally::refine);
                }
                crew.begin(round, totals);
                for (Schedule.Step step : round) {
                    if (!take(step, crew)) {
                        return control.stopRequested() ? Status.INTERRUPTED : Status.BUDGET;
                    }
                    if (step.balanced() && isOnTarget()) {
                        return Status.DONE;
                    }
                    if ((double) paths >= GROWTH_BETWEEN_POINTS * (double) lastCharted) {
                        chart();
                    }
                    control.progress(this::progress);
                }
            }
            return goal.isBudget() ? Status.BUDGET : Status.DONE;
        }
    }

    /** Merges the whole of a step, or none of it if the run was stopped. */
    private boolean take(Schedule.Step step, Crew crew) {
        List<List<Tally>> blocks = new ArrayList<>();
        while (blocks.size() < step.blocks().size()) {
            Optional<List<Tally>> block = crew.next();
            if (block.isEmpty()) {
                return false;
            }
            blocks.add(block.get());
        }
        for (List<Tally> block : blocks) {
            for (int i = 0; i < totals.size(); i++) {
                totals.get(i).merge(block.get(i));
            }
        }
        paths = step.paths();
        return true;
    }

    private void chart() {
        if (control.wants(RunControl.Extra.CHARTS) && paths > lastCharted) {
            lastCharted = paths;
            Readout readout = readout();
            names.stream()
                    .limit(Charts.MOST_SUBJECTS)
                    .forEach(name -> courses.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(Point.of(
                                    (double) paths * plan.cost(),
                                    readout.read(name).estimate())));
        }
    }

    private boolean isOnTarget() {
        boolean enough = layout.hasStrands() || layout.replicates(paths) >= FEWEST_REPLICATES;
        if (goal.target().isEmpty() || !((enough && paths >= nextCheck) || paths == schedule.paths())) {
            return false;
        }
        nextCheck = (long) ((double) paths * GROWTH_BETWEEN_CHECKS);
        Readout readout = readout();
        if (!names.stream().map(readout::read).allMatch(reading -> shortfall(reading) <= 1)) {
            return false;
        }
        firstMet = firstMet == 0 ? paths : firstMet;
        return paths >= PATIENCE * firstMet || paths == schedule.paths() || !readout.hasUnstableWeights();
    }

    private Readout readout() {
        return new Readout(plan, totals, paths, goal.confidence());
    }

    private double shortfall(Reading reading) {
        return goal.target().map(target -> target.shortfall(reading, paths)).orElse(0.0);
    }

    private Progress progress() {
        List<Reading> readings = names.stream()
                .limit(goal.target().isPresent() ? names.size() : 1)
                .map(readout()::read)
                .toList();
        Reading worst = Collections.max(readings, Comparator.comparingDouble(this::shortfall));
        double forecast = goal.target().isPresent() ? Math.pow(shortfall(worst), -2) : 0;
        double share = Math.min(1, Math.max(forecast, (double) paths / (double) schedule.paths()));
        return new Progress(share, paths * plan.cost(), names.get(readings.indexOf(worst)), worst.estimate());
    }

    private Outcome outcome(Status status) {
        chart();
        Readout readout = readout();
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (String name : names) {
            Estimate estimate = readout.read(name).estimate();
            if (Double.isInfinite(estimate.value()) || Double.isInfinite(estimate.stdError())) {
                throw new RunFailedException("'" + name + "' overflows, since its values are too large; rescale them");
            }
            estimates.put(name, estimate);
        }
        plan.differences().forEach((name, pair) -> estimates.put(name, readout.read(pair)));
        return new Outcome(status, paths * plan.cost(), estimates, readout.weights(), readout.warnings(), courses);
    }
}
