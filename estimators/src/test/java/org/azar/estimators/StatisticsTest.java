package org.azar.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.azar.estimators.Fixtures.assertAgrees;
import static org.azar.estimators.Fixtures.codes;
import static org.azar.estimators.Fixtures.crude;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Result;
import org.azar.estimators.method.Crude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    /** The values and the standard errors at a million samples are in closed form for the standard exponential. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            mean(x); 1; 1e-3
            mean(1e9 + x); 1000000001; 1e-3
            mean(1e-250 * x); 1e-250; 1e-253
            mean(1e200 * x); 1e200; 1e197
            probability(x > 1); 0.3678794412; 4.82e-4
            variance(1e9 + x); 1; 2.83e-3
            sd(x); 1; 1.414e-3
            quantile(x, 0.5); 0.6931471806; 1e-3
            quantile(x, 0.01); 0.01005033585; 1.005e-4
            quantile(x, 0.99); 4.605170186; 9.95e-3
            expected_shortfall(x, 0.99); 5.605170186; 1.41e-2
            expected_shortfall(x, 0.1); 1.105360516; 1.106e-3
            mean(x, given = x > 2); 3; 2.718e-3
            mean(log(x - 2), given = x > 2); -0.5772156649; 3.486e-3
            probability(x > 3, given = x > 2); 0.3678794412; 1.311e-3
            variance(x, given = x > 2); 1; 7.69e-3
            quantile(x, 0.5, given = x > 2); 2.693147181; 2.718e-3
            expected_shortfall(x, 0.5, given = x > 2); 3.693147181; 4.708e-3
            """)
    void eachStatisticHasItsOwnError(String output, double truth, double error) {
        Result result =
                crude(output, "x: exponential(mean = 1)").samples(1_000_000).run();
        assertAgrees(result, truth, 1.15 * error);
        assertThat(result.estimate("y").stdError()).isGreaterThan(0.85 * error);
    }

    @ParameterizedTest
    @CsvSource({"0.001", "0.1", "0.3", "0.5", "0.9", "0.975", "0.999"})
    void theQuantileIsThatOfTheWholeSample(BigDecimal level) {
        int size = 200_000;
        DoubleStream.Builder seen = DoubleStream.builder();
        Model model = Model.of(List.of("x"), () -> (draws, columns) -> {
            draws.normal(columns[0]);
            Arrays.stream(columns[0], 0, draws.size()).forEach(seen);
        });
        Result result = Simulation.of(model)
                .output("q", Output.quantile("x", level.doubleValue()))
                .output("es", Output.expectedShortfall("x", level.doubleValue()))
                .method(new Crude())
                .seed(1)
                .samples(size)
                .run(() -> 1);
        // The first batch is evaluated twice, and the audit comes after the samples.
        double[] sorted = seen.build().skip(Draws.CAPACITY).limit(size).sorted().toArray();
        int rank = level.multiply(BigDecimal.valueOf(size)).intValueExact();
        assertThat(result.estimate("q").value()).isEqualTo(sorted[rank - 1]);
        assertThat(result.estimate("es").value())
                .isCloseTo(Arrays.stream(sorted, rank, size).average().orElseThrow(), within(1e-10));
    }

    @Test
    void atomsStayExactAndTheShortfallSplitsOne() {
        String[] variables = {"u: uniform(0, 1)", "x: if(u < 0.9, 0, if(u < 0.98, 5, 30))"};
        assertAgrees(crude("quantile(x, 0.95)", variables).run(), 5, 0);
        assertAgrees(crude("quantile(x, 0.2)", variables).run(), 0, 0);
        assertAgrees(crude("expected_shortfall(x, 0.95)", variables).run(), (0.03 * 5 + 0.02 * 30) / 0.05, 0.25);
    }

    @Test
    void noHitsGivesTheExactBound() {
        Result result = crude("probability(normal(0, 1) > 7)").samples(5000).run();
        assertThat(result.estimate("y").high()).isCloseTo(1 - Math.pow(0.025, 1.0 / 5000), withinPercentage(1e-6));
        assertThat(codes(result)).containsExactly("no-hits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            mean(max(u - 2, 0)); no-hits
            mean(u, given = u > 2); no-hits
            quantile(u, 0.5, given = u > 2); no-hits
            probability(u < 4e-5); few-hits
            quantile(u, 0.99999); few-hits
            mean(u^(-1 / 1.3)); heavy-tail
            mean(tan(pi * u)); heavy-tail
            variance(u^(-1 / 2.5)); heavy-tail
            expected_shortfall(u^(-1 / 1.3), 0.9); heavy-tail
            """)
    void aDoubtfulEstimateRaisesAWarning(String output, String code) {
        assertThat(codes(crude(output, "u: uniform(0, 1)").run())).containsExactly(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean(u^(-1 / 4))",
                "quantile(1 / u, 0.99)",
                "probability(u < 2)",
                "mean(3)",
                "mean(floor(-log(u)))"
            })
    void aHealthyEstimateRaisesNone(String output) {
        assertThat(crude(output, "u: uniform(0, 1)").run().warnings()).isEmpty();
    }
}
