package org.azar.rng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.azar.api.distribution.Distribution;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;

class TruncatedTiltTest {
    /** Under a steep tilt the layer is exponential from its lower end, where its density is 3 / 2500 / (1 - 0.2^3). */
    @Test
    void aLayerFarInTheTailOfANumericTilt() {
        Distribution layer = Distributions.truncated(Distributions.lomax(3, 2000), 500, 10_500);

        assertThat(layer.cumulant(-10) + 5000).isCloseTo(Math.log(3 / 2500.0 / 0.992 / 10), within(1e-3));
        assertThat(layer.tilted(-10).inverseCdf(0.5)).isCloseTo(500 + Math.log(2) / 10, within(1e-4));
    }

    /** All the weight goes to one end, and a Poisson of mean 3 given 1 or 2 is 1 with probability 0.4. */
    @Test
    void aCountTiltedBeyondTheRangeOfItsFamily() {
        Distribution count = Distributions.truncated(Distributions.poisson(3), 1, 2);

        assertThat(count.cumulant(50)).isCloseTo(100 + Math.log(0.6), within(1e-9));
        assertThat(count.cumulant(-800)).isCloseTo(-800 + Math.log(0.4), within(1e-9));
    }
}
