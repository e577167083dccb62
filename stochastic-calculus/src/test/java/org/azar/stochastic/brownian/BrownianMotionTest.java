package org.azar.stochastic.brownian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.Columns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrownianMotionTest {
    /** Draws whose k-th coordinate is 1 on path k and 0 on the others, so that the paths show the construction's matrix. */
    private static final class Basis implements Draws {
        private int taken;

        @Override
        public void normal(double[] column) {
            Arrays.fill(column, 0);
            column[taken++] = 1;
        }

        @Override
        public void uniform(double[] column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int size() {
            return CAPACITY;
        }

        @Override
        public RandomSource side() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Mapping mapping() {
            return Mapping.INVERSION;
        }
    }

    /** By time, dimension and coordinate. */
    private static double[][][] loadings(BrownianMotion motion) {
        double[][][] path = new double[motion.grid().steps()][motion.dimension()][Draws.CAPACITY];
        BrownianMotion.Increments increments = motion.increments();
        var draws = new Basis();
        increments.begin(draws);
        for (int step = 0; step < path.length; step++) {
            increments.next(draws, path[step]);
            for (int k = 0; step > 0 && k < motion.dimension(); k++) {
                Columns.add(path[step][k], path[step - 1][k], path[step][k], Draws.CAPACITY);
            }
        }
        return path;
    }

    @ParameterizedTest
    @CsvSource({"INCREMENTS,5", "BRIDGE,1", "BRIDGE,13", "AUTO,16", "PRINCIPAL_COMPONENTS,7", "PRINCIPAL_COMPONENTS,45"
    })
    void everyConstructionHasExactlyTheCovarianceOfBrownianMotion(Construction construction, int steps) {
        var grid = TimeGrid.of(2, steps);
        double[][][] path = loadings(BrownianMotion.correlated(grid, new double[][] {{1, -0.4}, {-0.4, 1}})
                .with(construction));
        for (int i = 0; i < steps; i++) {
            for (int j = 0; j < steps; j++) {
                double shared = grid.time(Math.min(i, j) + 1);
                assertThat(Columns.dot(path[i][0], 0, path[j][0], 0, Draws.CAPACITY))
                        .isCloseTo(shared, within(1e-12));
                assertThat(Columns.dot(path[i][0], 0, path[j][1], 0, Draws.CAPACITY))
                        .isCloseTo(-0.4 * shared, within(1e-12));
            }
        }
    }

    @Test
    void theFirstPrincipalComponentHoldsItsShareOfTheVariance() {
        double[][][] path = loadings(BrownianMotion.of(TimeGrid.of(1, 200), 1).with(Construction.PRINCIPAL_COMPONENTS));
        double first =
                Stream.of(path).mapToDouble(time -> time[0][0] * time[0][0]).sum();
        assertThat(first / 100.5).isCloseTo(8 / (Math.PI * Math.PI), within(1e-4));
    }

    @Test
    void aStepThatDividesTheHorizonButForRoundingAddsNoStep() {
        assertThat(TimeGrid.withStep(0.3, 0.1).steps()).isEqualTo(3);
        assertThat(TimeGrid.withStep(2.1, 0.3).steps()).isEqualTo(7);
        assertThat(TimeGrid.withStep(1, 0.3).steps()).isEqualTo(4);
    }
}
