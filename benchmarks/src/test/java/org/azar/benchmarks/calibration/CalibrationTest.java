package org.azar.benchmarks.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A short version of the study. The problems' seeds are the same, so their coverages are not independent. */
class CalibrationTest {
    private static final int SEEDS = 100;

    /** An honest 95% interval covers fewer than 85 of 100 with a chance of 4e-5. */
    private static final double FEWEST = 0.85;

    private static final List<Case> PROBLEMS = Calibration.problems();

    static Stream<String> names() {
        Pattern chosen = Pattern.compile(
                "^(mean|quantile), [^,]*(, [a-zA-Z]+)?$|, sobol, to|^four .*short|^change of .*sobol|^density, conditional$|kroese, to|^maximum.*crude|^Laplace");
        return PROBLEMS.stream().map(Case::name).filter(chosen.asPredicate());
    }

    private static Case named(String name) {
        return PROBLEMS.stream()
                .filter(problem -> problem.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("names")
    void intervalsCoverTheTruth(String name) {
        Coverage coverage = Coverage.of(named(name), SEEDS);
        assertThat(coverage.covered()).isGreaterThanOrEqualTo(FEWEST);
        // Intervals that are far too wide would leave no error near their edge.
        assertThat(coverage.worst()).isBetween(1.5, 6.0);
    }

    @Test
    void aPlantedBiasOfOneAndAHalfErrorsIsCaught() {
        Case honest = named("mean, crude");
        var biased = new Case("", honest.simulation(), honest.answer(), honest.truth() * 1.005);
        assertThat(Coverage.of(biased, SEEDS).covered()).isLessThan(FEWEST);
    }
}
