package org.azar.markov.series;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.api.result.Variant;
import org.azar.api.result.Warning;
import org.azar.api.run.Deadline;
import org.azar.api.run.Job;
import org.azar.api.run.Progress;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.rng.RandomStream;

/** Runs chains in rounds whose lengths are fixed beforehand, and judges them after each. */
record ChainsJob(Chains chains, RunSettings settings, RunControl control, BiConsumer<Samples, Result.Builder> finish)
        implements Job {

    private static final long FIRST_ROUND = 1024;
    private static final double GROWTH = 1.3;

    /** The numbers that all the traces hold, and the most and fewest blocks of one. */
    private static final int ROOM = 1 << 22;

    private static final int MOST_BLOCKS = 1 << 15;
    private static final int FEWEST_BLOCKS = 256;

    /** With a smaller effective size than this, the error itself is too uncertain. */
    private static final double FEWEST_EFFECTIVE = 400;

    /** Chains that are worth fewer draws than this, after so many steps each, will not meet a target. */
    private static final double HOPELESS = 20;

    private static final long PATIENCE = 1 << 18;

    private record Outcome(Result result, Samples samples, Map<String, Samples.Reading> readings) {}

    @Override
    public Kind kind() {
        return Kind.RESUMABLE;
    }

    @Override
    public Result run() {
        return outcome(settings.withSeed(settings.seedOrFresh()), "").result;
    }

    /** The name is that of the variant, or empty. */
    private Outcome outcome(RunSettings seeded, String name) {
        long seed = requireNonNull(seeded.seed());
        var deadline = Deadline.of(seeded, control);
        boolean targeted = seeded.hasTarget();
        long limit = Math.max(8, (seeded.sampleLimit() + chains.count() - 1) / chains.count());
        int room = Integer.highestOneBit(Math.max(
                FEWEST_BLOCKS, Math.min(MOST_BLOCKS, ROOM / chains.count() / Math.max(1, chains.width()))));
        List<Chain> all = control.inParallel(chains.count(), index -> {
            RandomSource random = RandomStream.of(seed, index);
            var chain = new Chain(
                    new Trace(chains.walkers().apply(index, random), chains.width(), room),
                    random,
                    control.checkpoint("chain " + index + " " + name));
            chain.start(limit, deadline::hasPassed);
            return chain;
        });
        List<Trace> traces = all.stream().map(Chain::trace).toList();
        long reached = all.stream().mapToLong(Chain::goal).max().orElseThrow();
        LongUnaryOperator next = length -> Math.min(limit, (long) ((double) length * (targeted ? GROWTH : 4)));
        // The rounds that a resumed run had passed are not judged again.
        long resumed = LongStream.iterate(Math.min(limit, FIRST_ROUND), next)
                .filter(length -> length >= reached)
                .findFirst()
                .orElseThrow();
        for (long length = resumed; ; length = next.applyAsLong(length)) {
            long steps = length;
            control.inParallel(all.size(), index -> {
                all.get(index).extendTo(steps, deadline::hasPassed);
                all.get(index).keep();
                return index;
            });
            var samples = new Samples(traces, chains.independent(), seeded.confidence());
            boolean stopped = traces.stream().anyMatch(trace -> trace.steps() < steps);
            if (stopped) {
                return report(seed, samples, deadline.status());
            }
            List<Samples.Reading> binding = chains.quantities().stream()
                    .filter(quantity -> targeted && quantity.binding())
                    .map(samples::read)
                    .toList();
            if (targeted ? binding.stream().allMatch(reading -> meets(reading, samples, seeded)) : steps == limit) {
                return report(seed, samples, !targeted && seeded.limitIsBudget() ? Status.BUDGET : Status.DONE);
            }
            if (steps == limit
                    || (steps >= PATIENCE
                            && binding.stream().anyMatch(reading -> reading.effectiveSize() < HOPELESS))) {
                return report(seed, samples, Status.BUDGET);
            }
            Quantity first = chains.quantities().get(0);
            control.progress(() -> new Progress(
                    (double) steps / (double) limit,
                    samples.steps(),
                    first.name(),
                    samples.read(first).estimate()));
        }
    }

    private static boolean meets(Samples.Reading reading, Samples samples, RunSettings settings) {
        Estimate estimate = reading.estimate();

        return Double.isNaN(reading.effectiveSize())
                ? samples.steps() >= 4 * PATIENCE
                : reading.effectiveSize() >= FEWEST_EFFECTIVE
                        && estimate.halfWidth() <= settings.targetAt(estimate.value());
    }

    private Outcome report(long seed, Samples samples, Status status) {
        Result.Builder result = Result.builder()
                .status(status)
                .sampling(new Sampling(seed, chains.method(), samples.steps(), samples.steps(), settings.confidence()));
        Map<String, Samples.Reading> readings = new LinkedHashMap<>();
        chains.quantities().forEach(quantity -> readings.put(quantity.name(), samples.read(quantity)));
        readings.forEach((name, reading) -> result.estimate(name, reading.estimate()));
        Function<DoublePredicate, List<String>> whose = test -> readings.keySet().stream()
                .filter(name -> test.test(requireNonNull(readings.get(name)).effectiveSize()))
                .toList();
        warn(
                result,
                "no-hits",
                whose.apply(Double::isNaN),
                "it never varied in " + Wording.count(samples.steps())
                        + " steps, which does not show that it cannot. Raise run.samples.");
        if (!chains.independent()) {
            warn(
                    result,
                    "not-converged",
                    whose.apply(size -> size < FEWEST_EFFECTIVE / 4),
                    "the chains are worth under 100 independent draws, so the interval cannot be trusted. Raise run.samples, or use a method that mixes faster.");
        }
        result.charts(() -> ChainCharts.convergence(chains.quantities(), samples, settings.confidence()));
        finish.accept(samples, result);
        return new Outcome(result.build(), samples, readings);
    }

    private static void warn(Result.Builder result, String code, List<String> names, String message) {
        if (!names.isEmpty()) {
            result.warning(new Warning(code, Wording.allOf(names) + ": " + message));
        }
    }

    /** Each variant runs on the same seed for as many steps, so that the blocks of the two runs are pairs. */
    @Override
    public Job against(Map<String, Job> variants) {
        if (!variants.values().stream().allMatch(ChainsJob.class::isInstance)) {
            return Job.super.against(variants);
        }
        return Job.of(Kind.RESUMABLE, () -> {
            RunSettings seeded = settings.withSeed(settings.seedOrFresh());
            Outcome base = outcome(seeded, "");
            Result.Builder all = base.result.toBuilder();
            variants.forEach((name, job) -> {
                Outcome changed = ((ChainsJob) job).outcome(seeded.withSamples(base.samples.steps()), name);
                Map<String, Estimate> differences = new LinkedHashMap<>();
                changed.readings.forEach((output, reading) -> Optional.ofNullable(base.readings.get(output))
                        .ifPresent(before -> differences.put(output, difference(reading, before, base.samples))));
                changed.result
                        .warnings()
                        .forEach(warning -> all.warning(new Warning(
                                warning.code(), "in the variant " + Wording.quote(name) + ", " + warning.message())));
                all.variant(name, new Variant(changed.result.estimates(), differences));
            });
            return all.build();
        });
    }

    private static Estimate difference(Samples.Reading after, Samples.Reading before, Samples samples) {
        double value = after.estimate().value() - before.estimate().value();
        if (after.terms().length == before.terms().length && after.terms()[0].length == before.terms()[0].length) {
            return samples.around(value, Samples.combined(after.terms(), before.terms(), (a, b) -> a - b))
                    .estimate();
        }
        double reach = after.estimate().halfWidth() + before.estimate().halfWidth();
        return new Estimate(
                value,
                after.estimate().stdError() + before.estimate().stdError(),
                value - reach,
                value + reach,
                Double.NaN);
    }
}
