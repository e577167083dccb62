package org.azar.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Result;
import org.azar.api.result.Status;
import org.azar.api.result.Warning;
import org.azar.api.run.Job;
import org.azar.estimators.method.Crude;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    /** A standard normal, plus a spike of 1e6 that has this probability. */
    private static Simulation spiked(double probability) {
        Model model = Model.of(List.of("x"), () -> (draws, columns) -> {
            draws.normal(columns[0]);
            for (int path = 0; path < draws.size(); path++) {
                columns[0][path] += draws.side().nextUniform() < probability ? 1e6 : 0;
            }
        });
        return Simulation.of(model)
                .output("y", Output.mean("x"))
                .method(new Crude())
                .seed(1);
    }

    /** The runs, of twenty, that drew a spike. */
    private static List<Result> withSpikes(Simulation simulation) {
        return LongStream.range(0, 20)
                .mapToObj(seed -> simulation.seed(seed).run(() -> 1))
                .filter(result -> result.estimate("y").value() > 1)
                .toList();
    }

    @Test
    void aMeanThatRestsOnAFewLargeSamplesWarns() {
        List<Result> results = withSpikes(spiked(1e-5));

        assertThat(results)
                .hasSizeGreaterThan(5)
                .allSatisfy(result -> assertThat(result.warnings()).hasSize(1));
        assertThat(results).flatMap(Result::warnings).extracting(Warning::code).contains("few-hits");
        assertThat(spiked(0).run().warnings()).isEmpty();
    }

    @Test
    void aTargetIsNotMetOnOneLargeSample() {
        List<Result> results = withSpikes(spiked(2e-4).absoluteError(5000));

        assertThat(results).hasSizeGreaterThan(5).extracting(Result::status).containsOnly(Status.DONE);
        assertThat(results).flatMap(Result::warnings).extracting(Warning::code).doesNotContain("few-hits");
    }

    @Test
    void aModelThatDrawsNothingIsExact() {
        Model model = Model.of(List.of("x"), () -> (draws, columns) -> Arrays.fill(columns[0], 7));
        Result result = Simulation.of(model)
                .output("y", Output.mean("x"))
                .method(new Crude())
                .run();

        assertThat(result.estimate("y").low()).isEqualTo(7);
        assertThat(result.estimate("y").high()).isEqualTo(7);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aVariantKeepsItsTasksWarningsWithoutRepeatingTheScenarios() {
        var shared = new Warning("shared", "both have this.");
        Job base = spiked(0).job(() -> 1).withWarnings(result -> List.of(shared));
        Job variant = spiked(1)
                .job(() -> 1)
                .withWarnings(result -> List.of(shared))
                .andThen(result -> result)
                .withWarnings(result -> result.estimate("y").value() > 1000
                        ? List.of(new Warning("large", "it is large."))
                        : List.of());

        assertThat(base.against(Map.of("v", variant)).run().warnings())
                .extracting(Warning::message)
                .containsExactly("both have this.", "in the variant 'v', it is large.");
    }
}
