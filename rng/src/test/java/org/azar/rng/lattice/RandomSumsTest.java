package org.azar.rng.lattice;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;

class RandomSumsTest {
    @Test
    void arraysMustHaveOneLengthAboveZero() {
        refuses("not 2 and 3", () -> RandomSums.convolve(new double[] {0.5, 0.5}, new double[] {0.5, 0.25, 0.25}));
        refuses("not 0", () -> RandomSums.byFourier(Distributions.poisson(1), new double[0]));
        refuses("not 0", () -> RandomSums.byPanjer(Distributions.poisson(1), new double[0]));
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
