package org.azar.rng.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.azar.rng.numeric.Bracket.Midpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RootsTest {
    @ParameterizedTest
    @EnumSource
    void bisectionEndsAtNeighbouringDoublesFromEitherSide(Midpoint midpoint) {
        assertThat(new Bracket(1, 100).bisect(x -> x <= Math.PI, midpoint, Integer.MAX_VALUE))
                .isEqualTo(new Bracket(Math.PI, Math.nextUp(Math.PI)));
        assertThat(new Bracket(100, 1).bisect(x -> x >= Math.PI, midpoint, Integer.MAX_VALUE))
                .isEqualTo(new Bracket(Math.PI, Math.nextDown(Math.PI)));
    }

    @Test
    void bisectionTakesNoMoreStepsThanItIsGiven() {
        assertThat(new Bracket(0, 16).bisect(x -> x < 5, Midpoint.ARITHMETIC, 2))
                .isEqualTo(new Bracket(4, 8));
        assertThat(new Bracket(1, 256).bisect(x -> x < 5, Midpoint.GEOMETRIC, 2))
                .isEqualTo(new Bracket(4, 16));
    }

    @Test
    void sixtyFourOrdinalStepsSettleTheWholeLine() {
        var line = new Bracket(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertThat(line.bisect(x -> x < -1e-200, Midpoint.ORDINAL, 64).outside())
                .isEqualTo(-1e-200);
    }

    @Test
    void theLargestPointThatPassesIsFoundOnAnyScale() {
        assertThat(Roots.largest(x -> x < 3e12, 1, 1e-6)).isBetween(3e12 * (1 - 1e-6), 3e12);
        assertThat(Roots.largest(x -> x < 3e-12, 1, 1e-6)).isBetween(3e-12 * (1 - 1e-6), 3e-12);
        assertThat(Roots.largest(x -> false, 1, 1e-6)).isZero();
    }

    @Test
    void aRootIsFoundOnlyWhereTheFunctionCrossesZero() {
        assertThat(Roots.between(x -> x * x - 2, 1e-9, 1e9)).hasValueCloseTo(Math.sqrt(2), within(1e-14));
        assertThat(Roots.between(x -> x * x - 2, 2, 3)).isEmpty();
    }
}
