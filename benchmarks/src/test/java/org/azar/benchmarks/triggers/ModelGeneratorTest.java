package org.azar.benchmarks.triggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.result.Estimate;
import org.azar.estimators.method.Crude;
import org.junit.jupiter.api.Test;

class ModelGeneratorTest {
    /** The references are under test here, and crude sampling of the formulas is the independent check. */
    @Test
    void referencesAgreeWithCrudeSamplingWhereTriggersAreFrequent() {
        int models = 40;
        double squares = 0;
        for (int number = 0; number < models; number++) {
            TriggerModel model = ModelGenerator.frequent(number);
            Estimate crude = model.untargeted()
                    .method(new Crude())
                    .samples(200_000)
                    .run()
                    .estimate(TriggerModel.OUTPUT);
            double exact = model.question().exact();
            double error = Math.max(crude.stdError(), 1e-7 * Math.abs(exact));
            assertThat(crude.value()).as(model.scenario()).isCloseTo(exact, within(4.5 * error));
            assertThat(error).as(model.scenario()).isLessThan(0.05 * Math.abs(exact));
            squares += Math.pow((crude.value() - exact) / error, 2);
        }
        // Four standard deviations of a chi-squared variable over its degrees of freedom.
        assertThat(squares / models).isCloseTo(1, within(4 * Math.sqrt(2.0 / models)));
    }

    @Test
    void quadratureKeepsItsDigitsInAFarTail() {
        var common = new Common.Variable("", "", Input.normal(50, 4));
        Term first = Term.of("", "", 1e-6, Effect.of(NormalDistribution.of(1000, 300)));
        Term second = Term.of("", "", 1e-3, Effect.of(NormalDistribution.of(-400, 100)))
                .subtracted();
        double exact = 1e-6 * (1 - 1e-3) * Normal.tail(1450 / Math.hypot(4, 300))
                + 1e-3 * (1 - 1e-6) * Normal.tail(2050 / Math.hypot(4, 100))
                + 1e-9 * Normal.tail(1050 / Math.sqrt(16 + 90_000 + 10_000));
        var total = new Total(common, List.of(first, second));
        assertThat(total.tail(Side.UPPER, 2500)).isCloseTo(exact, within(1e-9 * exact));
        assertThat(total.quantile(Side.UPPER, exact, 1e-12)).isCloseTo(2500, within(1e-6));
    }

    @Test
    void theNumberFixesTheModel() {
        assertThat(ModelGenerator.rare(7)).isEqualTo(ModelGenerator.rare(7));
        assertThat(ModelGenerator.rare(7).variables())
                .isNotEqualTo(ModelGenerator.rare(8).variables());
    }
}
