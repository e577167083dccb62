package org.azar.stochastic.multilevel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Variant;
import org.azar.api.result.Warning;
import org.azar.api.run.Deadline;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Crude;
import org.azar.estimators.statistics.DiagnosedResult;
import org.azar.estimators.statistics.Finding;
import org.azar.rng.RandomStream;
import org.azar.rng.StandardNormal;

/** One multilevel run. It adds samples where they cut the error most cheaply, and levels while the bias is too large. */
final class Hierarchy {
    private static final int FIRST_LEVELS = 3;
    private static final long FIRST_SAMPLES = 4096;

    /** The part of the target that the bias may take. */
    private static final double BIAS_SHARE = 0.3;

    /** A level grows at most this many times at once, since its variance was estimated from the samples before. */
    private static final int MOST_GROWTH = 64;

    private final Multilevel problem;
    private final RunSettings settings;
    private final RunControl control;
    private final long seed;
    private final Deadline deadline;
    private final List<Level> levels = new ArrayList<>();

    Hierarchy(Multilevel problem, RunSettings settings, RunControl control) {
        this.problem = problem;
        this.settings = settings;
        this.control = control;
        seed = settings.seedOrFresh();
        deadline = Deadline.of(settings, control);
    }

    Result run() {
        while (levels.size() < FIRST_LEVELS) {
            addLevel();
        }
        while (true) {
            List<TelescopingSum> sums = outputs().stream().map(this::sum).toList();
            List<LevelDiagnostics> diagnostics = outputs().stream()
                    .map(output -> diagnostics(output, target(sum(output))))
                    .toList();
            IntPredicate scant = level -> diagnostics.stream().anyMatch(each -> each.isScant(level));
            boolean biased = sums.stream().anyMatch(sum -> sum.bias() > BIAS_SHARE * target(sum));
            boolean canRefine = problem.hasLevel(levels.size());
            if (IntStream.range(0, levels.size()).noneMatch(scant)
                    && !(biased && canRefine)
                    && sums.stream()
                            .allMatch(sum -> sum.estimate(settings.confidence()).halfWidth() <= target(sum))) {
                return result(Status.DONE);
            }
            if (deadline.hasPassed() || samplesLeft() < 2) {
                return result(deadline.status());
            }
            if (!topUp(sums, scant)) {
                if (!canRefine) {
                    return result(Status.BUDGET);
                }
                addLevel();
            }
        }
    }

    /** Adds samples where there are too few for the target or to be trusted, and says whether it did. */
    private boolean topUp(List<TelescopingSum> sums, IntPredicate scant) {
        // With the bias at its share, this standard error gives an interval just within the target.
        double critical = -StandardNormal.inverseCdf((1 - settings.confidence()) / 2);
        double[] extra = new double[levels.size()];
        for (int i = 0; i < extra.length; i++) {
            double wanted = 0;
            for (TelescopingSum sum : sums) {
                wanted = Math.max(wanted, sum.samplesFor(levels.get(i), (1 - BIAS_SHARE) * target(sum) / critical));
            }
            double samples = (double) levels.get(i).samples();
            // Until the coarsest level has its evidence, no variance can be believed.
            wanted = scant.test(0) ? 4 * samples : scant.test(i) ? Math.max(wanted, 4 * samples) : wanted;
            double count = Math.min(wanted, MOST_GROWTH * samples) - samples;
            extra[i] = count > 0 ? Math.max(1.05 * count, 1024) : 0;
        }
        double total = DoubleStream.of(extra).sum();
        double affordable = Math.min(1, (double) samplesLeft() / total);
        for (int i = 0; i < extra.length; i++) {
            if (extra[i] > 0 && !deadline.hasPassed()) {
                extend(levels.get(i), (long) (affordable * extra[i]) + 2);
            }
        }
        return total > 0;
    }

    private void addLevel() {
        var level = new Level(problem.level(levels.size()), problem.steps(levels.size()));
        levels.add(level);
        extend(level, Math.max(2, Math.min(FIRST_SAMPLES, samplesLeft() / FIRST_LEVELS)));
    }

    private void extend(Level level, long samples) {
        RunSettings own = RunSettings.DEFAULT
                .withSeed(RandomStream.deriveSeed(RandomStream.deriveSeed(seed, level.steps()), level.runs()))
                .withMethod(settings.method().isEmpty() ? List.of(new Crude()) : settings.method())
                .withSamples(samples)
                .withMaxSeconds(Math.max(1e-3, deadline.secondsLeft()));
        level.extend(own, control);
    }

    private long samplesLeft() {
        return settings.sampleLimit() - samples();
    }

    private long samples() {
        return levels.stream().mapToLong(Level::samples).sum();
    }

    private double target(TelescopingSum sum) {
        return settings.targetAt(sum.value());
    }

    /** Those that must meet the target: the scenario's, and each variant's. */
    private Set<DiagnosedResult.Id> outputs() {
        return levels.get(0).last().diagnostics().keySet();
    }

    private TelescopingSum sum(DiagnosedResult.Id output) {
        return new TelescopingSum(levels, output::in);
    }

    private LevelDiagnostics diagnostics(DiagnosedResult.Id output, double tolerance) {
        return new LevelDiagnostics(levels, output, sum(output).error(), tolerance);
    }

    private Map<String, TelescopingSum> sums(Function<Result, Map<String, Estimate>> group) {
        Map<String, TelescopingSum> sums = new LinkedHashMap<>();
        for (String name : group.apply(levels.get(0).last().result()).keySet()) {
            Function<Result, Estimate> pick =
                    result -> requireNonNull(group.apply(result).get(name));
            sums.put(name, new TelescopingSum(levels, pick));
        }
        return sums;
    }

    private Map<String, Estimate> estimates(Function<Result, Map<String, Estimate>> group) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        sums(group).forEach((name, sum) -> estimates.put(name, sum.estimate(settings.confidence())));
        return estimates;
    }

    private Result result(Status status) {
        Result first = levels.get(0).last().result();
        String inner = first.sampling().orElseThrow().method();
        String method = inner.equals("crude") ? "multilevel" : "multilevel + " + inner;
        long evaluations = levels.stream().mapToLong(Level::evaluations).sum();
        var sampling = new Sampling(seed, method, samples(), evaluations, settings.confidence());
        Result.Builder result = Result.builder().status(status).sampling(sampling);
        estimates(Result::estimates).forEach(result::estimate);
        for (String name : first.variants().keySet()) {
            Function<Result, Variant> own = run -> requireNonNull(run.variants().get(name));
            Map<String, Estimate> differences = estimates(own.andThen(Variant::differences));
            result.variant(name, new Variant(estimates(own.andThen(Variant::estimates)), differences));
        }
        first.warnings().stream().filter(warning -> warning.outputs().isEmpty()).forEach(result::warning);
        var context = new Finding.Context(levels.get(0).samples(), true, deadline, false);
        for (DiagnosedResult.Id output : outputs()) {
            TelescopingSum sum = sum(output);
            double tolerance =
                    Math.max(target(sum), sum.estimate(settings.confidence()).halfWidth());
            var doubt = diagnostics(output, tolerance).finding();
            doubt.ifPresent(finding -> result.warning(output.name(finding.warning(context))));
        }
        Map<String, Value> biases = new LinkedHashMap<>();
        List<List<Value>> rows = new ArrayList<>();
        sums(Result::estimates).forEach((name, sum) -> {
            biases.put(name, Value.of(sum.bias()));
            for (Level level : levels) {
                double samples = (double) level.samples();
                rows.add(Table.labelledRow(
                        name, level.steps(), samples, level.mean(sum.pick()), level.spread(sum.pick())));
            }
        });
        if (status == Status.BUDGET && !problem.hasLevel(levels.size())) {
            String message =
                    "The finest grid that multilevel can hold leaves too much bias for the target. The interval includes it. Ask for less, or use a better scheme.";
            result.warning(new Warning("grid-limit", message));
        }
        double steps = levels.stream()
                .mapToDouble(level -> (double) level.samples() * level.steps())
                .sum();
        return result.value("bias", new Value.Group(biases))
                .value("path_steps", Value.of(steps))
                .table("levels", Table.of(List.of("output", "steps", "samples", "mean", "sd"), rows))
                .note("The interval includes an estimate of the bias that the finest grid leaves.")
                .build();
    }
}
