package org.azar.insurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.run.RunSettings;
import org.azar.insurance.line.Line;
import org.azar.insurance.loss.AggregateLoss;
import org.azar.insurance.loss.Business;
import org.azar.insurance.loss.LossMethod;
import org.azar.insurance.ruin.RiskProcess;
import org.azar.insurance.ruin.Ruin;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;

/** The typed outputs and readers of results, against the closed forms of exponential claims. */
class ResultsTest {
    private static final RunSettings SETTINGS = RunSettings.DEFAULT.withSeed(1).withSamples(16_384);

    /** Its total is above x with probability exp(-x / 2) / 2. */
    private static final AggregateLoss GEOMETRIC = AggregateLoss.of(
            Business.of(Line.of(Distributions.negativeBinomial(1, 0.5), Distributions.exponentialWithMean(1))));

    @Test
    void returnLevelsAreQuantilesOfTheYear() {
        Result result = GEOMETRIC
                .valueAtRisk("var", "net", 0.99)
                .returnPeriods(List.of(100.0, 10.0))
                .run(SETTINGS.withMethod(new LossMethod.Fft()));
        assertThat(result.estimate("var").value()).isCloseTo(2 * Math.log(50), within(2e-3));
        List<AggregateLoss.ReturnLevel> levels = AggregateLoss.returnLevels(result, "gross");
        assertThat(levels).extracting(AggregateLoss.ReturnLevel::years).containsExactly(100.0, 10.0);
        for (AggregateLoss.ReturnLevel level : levels) {
            assertThat(level.halfWidth()).isLessThan(0.01);
            assertThat(level.loss()).isCloseTo(2 * Math.log(level.years() / 2), within(2 * level.halfWidth()));
        }
        refuses("did you mean 'net'", () -> GEOMETRIC.valueAtRisk("var", "nett", 0.99));
    }

    @Test
    void anOutputMayHaveTheNameOfTheWeights() {
        Result result = GEOMETRIC.lossProbability("(log weight)", "gross", 20).run(SETTINGS);
        agrees(result.estimate("(log weight)"), Math.exp(-10) / 2, 2e-6);
    }

    /** The probability of ruin from u is exp(-u / 6) / 1.2. */
    @Test
    void ruinIsReadByItsCapital() {
        Ruin ruin = Ruin.of(RiskProcess.poisson(1, Distributions.exponentialWithMean(1), 1.2));
        Result several = ruin.from(6, 1.5).capitalFor(0.01).run(SETTINGS);
        agrees(Ruin.probability(several, 1.5), Math.exp(-0.25) / 1.2, 0.005);
        agrees(Ruin.capital(several), 6 * Math.log(100 / 1.2), 0.5);
        agrees(Ruin.probability(ruin.from(6).run(SETTINGS)), Math.exp(-1) / 1.2, 0.005);
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    private static void agrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.stdError()).isLessThan(largestError);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError()));
    }
}
