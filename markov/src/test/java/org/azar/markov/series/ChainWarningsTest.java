package org.azar.markov.series;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.azar.markov.Checks.assertNear;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.azar.api.model.RandomSource;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Status;
import org.azar.api.result.Warning;
import org.azar.api.run.Job;
import org.azar.api.run.RunSettings;
import org.azar.api.state.Transfer;
import org.junit.jupiter.api.Test;

class ChainWarningsTest {
    private static final RunSettings RUN = RunSettings.DEFAULT.withSeed(1);

    /** The waits of an M/M/1 queue at load 0.9, which pass x with probability 0.9 exp(-x / 9). */
    private static final Transition<Double> QUEUE =
            (wait, random) -> Math.max(0, wait + 0.9 * random.nextExponential() - random.nextExponential());

    private static Chains mean(Transition<Double> step) {
        return Chains.of(random -> 0.0, step, 1000, Map.of("y", x -> x));
    }

    private static Chains beyond(Transition<Double> step, double threshold) {
        return as(
                new Statistic.Probability(),
                Chains.of(random -> 0.0, step, 1000, Map.of("y", x -> x > threshold ? 1 : 0)));
    }

    private static Chains as(Statistic statistic, Chains chains) {
        var quantity = new Quantity("y", statistic, 0, OptionalInt.empty(), true);
        return new Chains("ergodic", chains.count(), 1, chains.walkers(), List.of(quantity), false);
    }

    private static List<String> codes(Chains chains) {
        return chains.run(RUN).warnings().stream().map(Warning::code).toList();
    }

    @Test
    void hundredsOfHitsInAFewExcursionsAreFew() {
        assertThat(codes(beyond(QUEUE, 40))).containsExactly("few-hits");
        assertThat(codes(as(new Statistic.Quantile(0.995), mean(QUEUE)))).containsExactly("few-hits");
        assertThat(codes(as(new Statistic.ExpectedShortfall(0.99), mean(QUEUE))))
                .containsExactly("few-hits");
        assertThat(codes(beyond(QUEUE, 500))).containsExactly("no-hits");
    }

    @Test
    void aHealthyQueueIsQuiet() {
        Result result = beyond(QUEUE, 10).run(RUN);

        assertThat(result.warnings()).isEmpty();
        assertNear(result.estimate("y"), 0.9 * Math.exp(-10 / 9.0), 0.025);
    }

    @Test
    void heavyTailsAndSingleSpikesAreSeen() {
        assertThat(codes(mean((x, random) -> 0.5 * x + Math.pow(random.nextUniform(), -1 / 1.1))))
                .containsExactly("heavy-tail");
        assertThat(codes(
                        mean((x, random) -> 0.5 * x + random.nextGaussian() + (random.nextUniform() < 5e-5 ? 1e6 : 0))))
                .containsAnyOf("few-hits", "heavy-tail");
    }

    /** Of 200 intervals at 95%, fewer than 180 cover with a probability of 0.001. */
    @Test
    void intervalsOfAStickyChainCover() {
        Chains sticky = beyond((x, random) -> random.nextUniform() < (x == 0 ? 0.002 : 0.8) ? 1.0 : 0.0, 0.5);
        double truth = 0.002 / 0.202;
        List<Estimate> estimates = LongStream.range(0, 200)
                .mapToObj(seed -> sticky.run(RUN.withSeed(seed).withSamples(8000), () -> 1)
                        .estimate("y"))
                .toList();

        assertThat(estimates.stream()
                        .filter(each -> each.low() <= truth && truth <= each.high())
                        .count())
                .isBetween(180L, 199L);
    }

    @Test
    void aLooseTargetWaitsForItsExcursions() {
        Result result = beyond(QUEUE, 35).run(RUN.withAbsoluteError(0.05));

        assertThat(result.status()).isEqualTo(Status.DONE);
        assertThat(result.warnings()).isEmpty();
        assertNear(result.estimate("y"), 0.9 * Math.exp(-35 / 9.0), 0.004);
    }

    @Test
    void aConstantIsExact() {
        var known = new Quantity("y", new Statistic.Mean(), 0, OptionalInt.empty(), true, true);
        Result result = new Chains("ergodic", 4, 1, (index, random) -> numbers -> numbers[0] = 3, List.of(known), false)
                .run(RUN.withRelativeError(0.01));

        assertThat(result.estimate("y")).isEqualTo(Estimate.exact(3));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aVariantIsNamedInItsWarning() {
        Job rare = beyond(QUEUE, 40).job(RUN, () -> 1);
        Result result = beyond(QUEUE, 10)
                .job(RUN, () -> 1)
                .against(Map.of("rare", rare))
                .run();

        assertThat(result.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .startsWith("in the variant 'rare', y: ");
    }

    /** The stock is 50 less a demand whose mean and variance are 10, 20, 30 and 40 in turn, so its variance is 25 + 125. */
    @Test
    void aThinnedPeriodicChainShowsEveryPhase() {
        Result result = new Chains("ergodic", 4, 1, (index, random) -> new Cycle(random), List.of(VARIANCE), false)
                .run(RUN.withSamples(600_000));

        assertThat(result.warnings()).isEmpty();
        assertNear(result.estimate("y"), 150, 0.7);
    }

    private static final Quantity VARIANCE = new Quantity("y", new Statistic.Variance(), 0, OptionalInt.empty(), true);

    private static final class Cycle implements Walker {
        private final RandomSource random;
        private int step;

        Cycle(RandomSource random) {
            this.random = random;
        }

        @Override
        public void step(double[] numbers) {
            double mean = 10 * (1 + step++ % 4);
            numbers[0] = 50 - mean + Math.sqrt(mean) * random.nextGaussian();
        }
    }

    /** Release 0.1.0 stored the size and the number of the blocks, the last step, the means, and the last draw of each block. */
    @Test
    void storedDrawsOfOnePhaseAreKnownForThat() {
        var trace = new Trace(numbers -> {}, 1, 8, 1);
        Transfer.restore(
                Transfer.save(transfer -> {
                    transfer.of(2L);
                    transfer.of(2);
                    transfer.over(new double[] {5, 0, 0, 5, 5});
                }),
                trace);
        var fresh = new Trace(numbers -> {}, 1, 8, 1);
        fresh.extendTo(64, () -> false);
        var resumed = new Trace(numbers -> {}, 1, 8, 1);
        Transfer.restore(Transfer.save(fresh), resumed);

        assertThat(trace.hasFixedPhase()).isTrue();
        assertThat(new Samples(List.of(trace), false, 0.95).drawsAreBiased(0)).isTrue();
        assertThat(resumed.hasFixedPhase()).isFalse();
        assertThat(resumed.steps()).isEqualTo(64);
    }

    /** The references are Pollaczek and Khinchine's mean wait, and the mean shock over 1 - 0.9. */
    @Test
    void heavyShocksAreWarnedOfOrCovered() {
        assertSeldomMissesInSilence(
                mean((wait, random) ->
                        Math.max(0, wait + Math.exp(2 * random.nextGaussian() - 2.7) - random.nextExponential())),
                Math.exp(2.6) / 2 / (1 - Math.exp(-0.7)));
        assertSeldomMissesInSilence(mean((x, random) -> 0.9 * x + Math.pow(random.nextUniform(), -1 / 1.5)), 30);
    }

    private static void assertSeldomMissesInSilence(Chains chains, double truth) {
        assertThat(LongStream.range(0, 30)
                        .mapToObj(seed -> chains.run(RUN.withSeed(seed), () -> 1))
                        .filter(result -> result.warnings().isEmpty())
                        .map(result -> result.estimate("y"))
                        .filter(each -> truth < each.low() || truth > each.high()))
                .hasSizeLessThan(3);
    }

    @Test
    void aVariantThatChangesNothingHasANarrowInterval() {
        Result result = mean(QUEUE)
                .job(RUN, () -> 1)
                .against(Map.of("same", mean(QUEUE).job(RUN, () -> 1)))
                .run();
        Estimate difference = requireNonNull(
                requireNonNull(result.variants().get("same")).differences().get("y"));

        assertThat(difference.value()).isZero();
        assertThat(difference.halfWidth())
                .isPositive()
                .isLessThan(result.estimate("y").stdError() / 2);
    }

    @Test
    void aRunThatIsOutOfTimeIsToldSo() {
        assertThat(beyond(QUEUE, 500).run(RUN.withMaxSeconds(1e-9)).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .endsWith("Raise run.max_seconds.");
    }
}
