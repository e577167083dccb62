package org.azar.markov.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.azar.api.result.Estimate;
import org.azar.api.run.RunSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    /** The references are those of R's posterior 1.4.0, on autoregressions that Lehmer's generator drives. */
    @ParameterizedTest
    @CsvSource({
        "0.9, 0, 1.020216, 113.278, 195.968",
        "-0.5, 0, 1.004016, 6602.060, 1819.965",
        "0.3, 0.3, 1.088562, 33.474, 58.310"
    })
    void theyAgreeWithRsPosterior(double persistence, double offset, double rHat, double bulk, double tail) {
        long state = 1;
        double[][] chains = new double[4][501];
        for (int chain = 0; chain < 4; chain++) {
            double x = 0;
            for (int i = 0; i < 501; i++) {
                state = state * 48271 % 2147483647;
                x = persistence * x + Math.log((double) state / 2147483647);
                chains[chain][i] = x + offset * (chain + 1);
            }
        }
        Diagnostics found = Diagnostics.of(chains);
        assertThat(found.rHat()).isCloseTo(rHat, within(1e-5));
        assertThat(found.bulkEss()).isCloseTo(bulk, withinPercentage(0.1));
        assertThat(found.tailEss()).isCloseTo(tail, withinPercentage(0.1));
    }

    @Test
    void chainsThatAreStuckApartDisagree() {
        assertThat(Diagnostics.of(new double[][] {{1, 1, 1, 1, 1, 1}, {2, 2, 2, 2, 2, 2}})
                        .rHat())
                .isGreaterThan(2);
    }

    /** The distance of a two-sided geometric variable with ratio r from 0 has the mean 2 r / (1 - r^2). */
    @Test
    void aUsersOwnStateIsSampledTheSameOnAnyThreads() {
        Transition<Integer> walk = Transition.metropolis(
                k -> -Math.log(2) * Math.abs(k), (k, random) -> k + (random.nextBoolean() ? 1 : -1));
        Chains chains = Chains.of(random -> 0, walk, 100, Map.of("distance", k -> Math.abs(k)));
        RunSettings settings = RunSettings.DEFAULT.withSeed(1).withSamples(400_000);
        Estimate distance = chains.job(settings, () -> 3).run().estimate("distance");
        assertThat(distance.value()).isCloseTo(4.0 / 3, within(4 * distance.stdError()));
        assertThat(distance.stdError()).isLessThan(0.02);
        assertThat(chains.job(settings, () -> 1).run().estimate("distance")).isEqualTo(distance);
    }
}
