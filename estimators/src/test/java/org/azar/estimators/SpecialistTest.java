package org.azar.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.method.Candidate;
import org.azar.api.method.Specialist;
import org.azar.api.method.TaskMethod;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Tilt;
import org.azar.formula.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A task's candidates, as {@code auto} races them. The model is one standard normal, z. */
class SpecialistTest {
    private static final double ABOVE_ONE = 0.15865525393145707;
    private static final double ABOVE_FIVE = 2.866515718791939e-7;

    private record Own() implements TaskMethod {
        @Override
        public String name() {
            return "own";
        }
    }

    private static Simulation simulation(Map<String, String> outputs) {
        return Simulation.of(Scope.standard().with("z", "normal(0, 1)").ask(new TreeMap<>(outputs)))
                .seed(1);
    }

    /** Offers a shift of z to each of these means. */
    private static Specialist shifts(double... means) {
        return (plan, pilot) -> Specialist.Offer.against(
                plan,
                DoubleStream.of(means)
                        .mapToObj(mean ->
                                Candidate.of(Tilt.toMean(mean, "z").apply(plan).withMethod("shift to " + mean)))
                        .toList());
    }

    private static void assertEstimate(Estimate estimate, double truth, double relativeError) {
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError()));
        assertThat(estimate.stdError()).isLessThan(relativeError * truth);
    }

    @Test
    void theBestCandidateIsRun() {
        Result result = simulation(Map.of("p", "probability(z > 5)"))
                .specialist(shifts(3.5, 5, 7))
                .run();
        assertThat(result.sampling().orElseThrow().method()).isEqualTo("shift to 5.0");
        assertEstimate(result.estimate("p"), ABOVE_FIVE, 0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 3, 6, 20})
    void aCandidateThatIsWorseThanCrudeSamplingIsDropped(double mean) {
        Result result = simulation(Map.of("p", "probability(z > 1)"))
                .specialist(shifts(mean))
                .run();
        assertEstimate(result.estimate("p"), ABOVE_ONE, Math.sqrt((1 / ABOVE_ONE - 1) / 100_000));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.notes()).anyMatch(note -> note.contains("did badly in a pilot"));
    }

    @Test
    void aCandidateKeepsTheOutputsThatItSuits() {
        Result result = simulation(Map.of("common", "probability(z > 1)", "rare", "probability(z > 5)"))
                .specialist(shifts(5))
                .run();
        assertThat(result.sampling().orElseThrow().method()).isEqualTo("shift to 5.0, sobol");
        assertEstimate(result.estimate("common"), ABOVE_ONE, 0.005);
        assertEstimate(result.estimate("rare"), ABOVE_FIVE, 0.015);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aVariantWhoseCandidateFailsIsRescuedToo() {
        Simulation base = simulation(Map.of("p", "probability(z > 1)"));
        Result result = base.specialist(shifts(1))
                .variant("far", base.specialist(shifts(8)))
                .run();
        assertEstimate(result.variants().get("far").estimates().get("p"), ABOVE_ONE, 0.005);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aNamedMethodIsNotRaced() {
        Result result = simulation(Map.of("p", "probability(z > 1)"))
                .specialist(shifts(1))
                .method(new Crude())
                .run();
        assertThat(result.sampling().orElseThrow().method()).isEqualTo("crude");
        assertThat(result.sampling().orElseThrow().evaluations()).isEqualTo(100_000);
    }

    @Test
    void theMethodOfAnotherTaskIsRefused() {
        assertThatThrownBy(simulation(Map.of("p", "probability(z > 1)")).method(new Own())::check)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("own: it belongs to another kind of task");
    }
}
