package org.azar.insurance.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.azar.rng.distribution.Distributions.exponentialWithMean;
import static org.azar.rng.distribution.Distributions.lognormal;
import static org.azar.rng.distribution.Distributions.mixture;
import static org.azar.rng.distribution.Distributions.poisson;

import java.util.List;
import org.azar.api.distribution.Distribution;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Warning;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Crude;
import org.azar.insurance.line.Layer;
import org.azar.insurance.line.Line;
import org.azar.insurance.line.Reinsurance;
import org.junit.jupiter.api.Test;

/** The references are the moments of a compound Poisson sum: the rate times those of a claim. */
class RareCauseTest {
    private static final Line SPIKED = Line.of(poisson(10), seldom(exponentialWithMean(1), exponentialWithMean(1e7)));

    private static Distribution seldom(Distribution usual, Distribution rare) {
        return mixture(List.of(usual, rare), new double[] {1 - 1e-8, 1e-8});
    }

    private static Result run(Line line, String output, Method... methods) {
        return AggregateLoss.of(Business.of(line))
                .output("y", output)
                .run(RunSettings.DEFAULT.withSeed(1).withSamples(1 << 15).withMethod(List.of(methods)));
    }

    private static void assertFound(Result result, double reference) {
        Estimate estimate = result.estimate("y");
        assertThat(estimate.value()).isCloseTo(reference, within(4 * estimate.stdError()));
        assertThat(estimate.stdError()).isLessThan(0.01 * reference);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aRarePartOfTheSeverityIsSampled() {
        assertFound(run(SPIKED, "mean(gross)"), 11);
        assertFound(run(SPIKED, "variance(gross)"), 20 + 2e7);
        assertFound(run(SPIKED, "mean(gross)", new LossMethod.HazardTwist()), 11);
    }

    @Test
    void aHighRetentionIsSampled() {
        Line line = Line.of(poisson(2), exponentialWithMean(1)).with(Reinsurance.NONE.withPerClaim(new Layer(15, 100)));

        assertFound(run(line, "mean(ceded)"), 2 * Math.exp(-15));
    }

    @Test
    void plainSamplingIsWarned() {
        for (String output : List.of("mean(gross)", "variance(gross)", "tvar(gross, 0.99)")) {
            assertThat(run(SPIKED, output, new Crude()).warnings())
                    .extracting(Warning::code)
                    .containsExactly("rare-cause");
        }
        assertThat(run(Line.of(seldom(poisson(10), poisson(1e7)), exponentialWithMean(1)), "mean(gross)")
                        .warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .startsWith("y: rare years with about ");
    }

    @Test
    void whatDoesNotRestOnThemIsNot() {
        assertThat(run(SPIKED, "quantile(gross, 0.99)", new Crude()).warnings()).isEmpty();
        assertThat(run(SPIKED, "mean(min(gross, 30))", new Crude()).warnings()).isEmpty();
        assertFound(run(Line.of(poisson(10), lognormal(0, 1)), "mean(gross)", new Crude()), 10 * Math.exp(0.5));
    }
}
