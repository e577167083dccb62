package org.azar.insurance.ruin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.azar.rng.distribution.Distributions.constant;
import static org.azar.rng.distribution.Distributions.exponentialWithMean;
import static org.azar.rng.distribution.Distributions.gammaWithRate;
import static org.azar.rng.distribution.Distributions.gammaWithScale;
import static org.azar.rng.distribution.Distributions.lognormal;
import static org.azar.rng.distribution.Distributions.lomax;
import static org.azar.rng.distribution.Distributions.pareto;
import static org.azar.rng.distribution.Distributions.poisson;
import static org.azar.rng.distribution.Distributions.uniform;
import static org.azar.rng.distribution.Distributions.weibull;

import java.util.List;
import java.util.Map;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Source;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Warning;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Crude;
import org.azar.formula.Scope;
import org.azar.insurance.line.Line;
import org.azar.insurance.loss.AggregateLoss;
import org.azar.insurance.loss.Business;
import org.azar.insurance.loss.LossMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** For exponential claims of mean 1 at rate 1 and premiums of 1.2, the probability of ruin from u is exp(-u / 6) / 1.2. */
class RuinTest {
    private static final RunSettings RUN = RunSettings.DEFAULT.withSeed(1).withSamples(4096);
    private static final RiskProcess PROCESS = RiskProcess.poisson(1, exponentialWithMean(1), 1.2);

    private static void assertNear(Estimate estimate, double reference, double largestShare) {
        assertThat(estimate.value()).isCloseTo(reference, within(4 * estimate.stdError()));
        assertThat(estimate.stdError()).isLessThan(largestShare * reference);
    }

    private static Estimate probability(Ruin ruin, Method... methods) {
        return ruin.run(RUN.withMethod(List.of(methods))).estimate("ruin_probability");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-10, 1e-100})
    void theRelativeErrorStaysFlat(double probability) {
        assertNear(probability(Ruin.of(PROCESS).from(-6 * Math.log(1.2 * probability))), probability, 0.003);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e9, 365", "1e-6, 1e-4"})
    void unitsDoNotMatter(double money, double time) {
        RiskProcess scaled =
                RiskProcess.poisson(1 / time, exponentialWithMean(money), 0).withLoading(0.2);
        assertThat(scaled.adjustmentCoefficient().orElseThrow()).isCloseTo(1 / (6 * money), withinPercentage(1e-9));
        assertThat(scaled.cramerLundbergConstant().orElseThrow()).isCloseTo(1 / 1.2, withinPercentage(1e-9));
        assertThat(probability(Ruin.of(scaled).from(60 * money).by(50 * time)).value())
                .isCloseTo(probability(Ruin.of(PROCESS).from(60).by(50)).value(), withinPercentage(0.1));
    }

    /** The mean time is (c + u) / (c (c - 1)) for premiums c, and the deficit is exponential. */
    @Test
    void theTimeAndTheDeficitAreGivenRuin() {
        Result result = Ruin.of(PROCESS)
                .from(20)
                .atRuin(
                        Map.of("t", Source.of("mean(time)"), "d", Source.of("quantile(deficit, 0.9)")),
                        Scope.standard())
                .run(RUN);
        assertNear(result.estimate("t"), 21.2 / 0.24, 0.03);
        assertNear(result.estimate("d"), Math.log(10), 0.03);
    }

    /** From no capital, the probability of surviving to t is E max(c t - claims, 0) / (c t), by the ballot theorem. */
    @Test
    void aHorizonFollowsTheBallotTheorem() {
        for (Distribution severity : List.of(gammaWithScale(2, 0.5), lomax(2.5, 1.5))) {
            double surviving = AggregateLoss.of(Business.of(Line.of(poisson(3), severity)))
                    .output("y", "mean(max(1 - gross / 2.7, 0))")
                    .run(RunSettings.DEFAULT.withMethod(new LossMethod.Fft()))
                    .estimate("y")
                    .value();
            assertNear(
                    probability(Ruin.of(RiskProcess.poisson(1, severity, 0.9))
                            .from(0)
                            .by(3)),
                    1 - surviving,
                    0.02);
        }
    }

    @Test
    void aSteeperTiltAgreesWithCrudeSamplingOfARenewalProcess() {
        Ruin ruin = Ruin.of(RiskProcess.renewal(gammaWithRate(2, 2), weibull(2, 1), 1))
                .from(6)
                .by(15);
        Estimate crude =
                ruin.run(RUN.withSamples(1_000_000).withMethod(new Crude())).estimate("ruin_probability");
        Estimate tilted = probability(ruin);
        assertThat(tilted.value())
                .isCloseTo(crude.value(), within(4 * Math.hypot(crude.stdError(), tilted.stdError())));
        assertThat(tilted.stdError()).isLessThan(0.03 * tilted.value());
    }

    @Test
    void theLadderHeightsGiveTheSameProbability() {
        Result ladders =
                Ruin.of(PROCESS).from(30).run(RUN.withSamples(1 << 17).withMethod(new RuinMethod.PollaczekKhinchine()));
        assertNear(ladders.estimate("ruin_probability"), Math.exp(-5) / 1.2, 0.02);
        Ruin heavy = Ruin.of(RiskProcess.poisson(1, lomax(2.5, 1.5), 1.25)).from(500);
        assertNear(
                probability(heavy),
                heavy.run(RunSettings.DEFAULT.withMethod(new LossMethod.Fft()))
                        .estimate("ruin_probability")
                        .value(),
                0.01);
    }

    @Test
    void theCapitalMeetsItsTarget() {
        assertNear(Ruin.of(PROCESS).capitalFor(1e-6).run(RUN).estimate("capital"), -6 * Math.log(1.2e-6), 0.003);
        assertThat(Ruin.of(PROCESS).capitalFor(0.9).run(RUN).estimate("capital").value())
                .isZero();
    }

    @Test
    void whatHasNoAnswerIsExplained() {
        Ruin losing = Ruin.of(PROCESS.withLoading(0));
        assertThat(losing.from(100).run(RUN).warnings())
                .extracting(Warning::code)
                .containsExactly("no-safety-loading");
        assertThatThrownBy(() -> losing.capitalFor(0.01).run(RUN)).hasMessageContaining("no capital is enough");
        assertThatThrownBy(() -> probability(
                        Ruin.of(RiskProcess.poisson(1, lognormal(0, 1), 2)).from(9), new RuinMethod.Lundberg()))
                .hasMessageContaining("tail is heavy");
        assertThatThrownBy(() -> probability(Ruin.of(RiskProcess.renewal(constant(1), lognormal(0, 1), 2))
                        .from(9)))
                .hasMessageContaining("need a horizon");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RiskProcess.poisson(1, pareto(1, 1), 0).withLoading(0.2))
                .withMessageContaining("infinite mean");
        assertThat(probability(Ruin.of(RiskProcess.renewal(constant(1), uniform(0, 2), 2))
                        .from(0)))
                .isEqualTo(Estimate.exact(0));
    }

    @Test
    void aVariantOfACertainRuinIsSampledInItsOwnWay() {
        RunControl control = () -> 1;
        Job certain = Ruin.of(RiskProcess.poisson(1, exponentialWithMean(1), 0.9))
                .from(60)
                .job(RUN, control);
        Result result = certain.against(
                        Map.of("loaded", Ruin.of(PROCESS).from(60).job(RUN, control)))
                .run();
        assertNear(result.variants().get("loaded").estimates().get("ruin_probability"), Math.exp(-10) / 1.2, 0.01);
    }
}
