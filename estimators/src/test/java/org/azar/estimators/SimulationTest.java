package org.azar.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.azar.estimators.Fixtures.assertAgrees;
import static org.azar.estimators.Fixtures.codes;
import static org.azar.estimators.Fixtures.crude;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Status;
import org.azar.api.run.Progress;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Antithetic;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final String NORMAL = "z: normal(0, 1)";

    @Test
    void aModelWrittenInJavaRuns() {
        Model model = PathModel.of("load", Distributions.normal(50, 4))
                .and("strength", Distributions.normal(60, 3))
                .event("fails", x -> x[0] > x[1]);
        Result result = Simulation.of(model)
                .output("y", Output.probability("fails"))
                .seed(1)
                .relativeError(0.02)
                .run();
        assertAgrees(result, NormalDistribution.of(0, 1).cumulativeProbability(-2), 2.5e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean(exp(z))", "sd(z, given = z > 1)", "quantile(z, 0.9)", "expected_shortfall(z, 0.99)"})
    void threadsDoNotChangeTheDigits(String output) {
        Simulation simulation = crude(output, NORMAL).relativeError(0.004);
        Result alone = simulation.run(() -> 1);
        Result together = simulation.run(() -> 7);
        assertThat(together.estimates()).isEqualTo(alone.estimates());
        assertThat(together.sampling()).isEqualTo(alone.sampling());
    }

    @Test
    void aRunStopsSoonAfterItsTarget() {
        Result result = crude("mean(z)", NORMAL).absoluteError(0.002).run();
        assertThat(result.estimate("y").halfWidth()).isLessThanOrEqualTo(0.002);
        assertThat(result.sampling().orElseThrow().samples()).isBetween(950_000L, 1_100_000L);
    }

    @Test
    void aSpentBudgetStillGivesTheResult() {
        Result result =
                crude("mean(z)", NORMAL).absoluteError(1e-6).maxSamples(12_345).run();
        assertThat(result.status()).isEqualTo(Status.BUDGET);
        assertThat(result.sampling().orElseThrow().samples()).isEqualTo(12_345);
        assertAgrees(result, 0, 0.01);
        assertThat(crude("mean(z)", NORMAL)
                        .samples(1_000_000_000_000L)
                        .maxSeconds(0.01)
                        .run()
                        .status())
                .isEqualTo(Status.BUDGET);
    }

    @Test
    void aStoppedRunGivesWhatItHas() {
        var steps = new AtomicInteger();
        Result result = crude("mean(z)", NORMAL).samples(1_000_000_000_000L).run(new RunControl() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public boolean stopRequested() {
                return steps.get() >= 10;
            }

            @Override
            public void progress(Supplier<Progress> snapshot) {
                assertThat(snapshot.get().samples()).isEqualTo(1024L * steps.incrementAndGet());
            }
        });
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertAgrees(result, 0, 0.011);
    }

    @Test
    void aDrawnSeedIsReportedAndRepeatsTheRun() {
        Simulation simulation = crude("mean(z)", NORMAL).settings(RunSettings.DEFAULT);
        Result first = simulation.run();
        assertThat(simulation.seed(first.sampling().orElseThrow().seed()).run().estimates())
                .isEqualTo(first.estimates());
    }

    @Test
    void antitheticErrorsComeFromThePairs() {
        Result result = Fixtures.of("mean(u^2)", "u: uniform(0, 1)")
                .method(new Antithetic())
                .samples(1_000_000)
                .run();
        assertAgrees(result, 1.0 / 3, 1.01 * Math.sqrt(1.0 / 180 / 500_000));
        assertThat(result.estimate("y").varianceRatio()).isCloseTo(8, withinPercentage(2));
        assertThat(codes(Fixtures.of("mean(abs(z))", NORMAL)
                        .method(new Antithetic())
                        .run()))
                .containsExactly("no-gain");
    }

    @Test
    void aLateNanStopsTheRunAndNamesItsCause() {
        assertThatThrownBy(() -> crude("probability(root > 1)", NORMAL, "root: sqrt(z + 4)")
                        .samples(1_000_000)
                        .run())
                .isInstanceOf(RunFailedException.class)
                .hasMessageContainingAll("'root' is NaN", "where z = -4.");
    }

    @Test
    void aProbabilityNeedsACondition() {
        assertThatThrownBy(() -> crude("probability(z)", NORMAL).run()).hasMessageContaining("must be a condition");
    }

    @Test
    void misuseOfTheLibraryIsNamed() {
        Simulation simulation = crude("mean(z)", NORMAL);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.samples(1))
                .withMessageContaining("samples");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.confidence(95))
                .withMessageContaining("95");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.output("m", Output.mean("w")))
                .withMessageContaining("'w'");
    }
}
