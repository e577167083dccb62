package org.azar.rng.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncompleteGammaTest {
    @ParameterizedTest
    @ValueSource(doubles = {-30, -4, -0.3, 0, 1, 7, 30})
    void theExpansionAgreesWithTheSeriesWhereBothWork(double score) {
        double a = 2e6;
        double x = a + score * Math.sqrt(a);
        assertThat(IncompleteGamma.lower(a, x)).isCloseTo(RegularizedGamma.P.value(a, x), withinPercentage(1e-7));
        assertThat(IncompleteGamma.upper(a, x)).isCloseTo(RegularizedGamma.Q.value(a, x), withinPercentage(1e-7));
    }
}
