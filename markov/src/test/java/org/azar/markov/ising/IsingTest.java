package org.azar.markov.ising;

import static org.azar.markov.Checks.RUN;
import static org.azar.markov.Checks.assertNear;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.azar.api.result.Result;
import org.azar.rng.Columns;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsingTest {
    private static final int SIZE = 3;

    /** The mean energy and magnetization per site, over all 512 states. */
    private static double[] enumerated(double beta, boolean plus) {
        double[] sums = new double[3];
        for (int state = 0; state < 1 << (SIZE * SIZE); state++) {
            int bits = state;
            IntBinaryOperator spin =
                    (row, column) -> plus && (Math.min(row, column) < 0 || Math.max(row, column) == SIZE)
                            ? 1
                            : 2 * ((bits >> (row % SIZE * SIZE + column % SIZE)) & 1) - 1;
            double bonds = 0;
            for (int line = 0; line < SIZE; line++) {
                for (int i = plus ? -1 : 0; i < SIZE; i++) {
                    bonds += spin.applyAsInt(line, i) * spin.applyAsInt(line, i + 1)
                            + spin.applyAsInt(i, line) * spin.applyAsInt(i + 1, line);
                }
            }
            int total = 2 * Integer.bitCount(state) - SIZE * SIZE;
            Columns.addScaled(
                    new double[] {-bonds, plus ? total : Math.abs(total), SIZE * SIZE},
                    Math.exp(beta * bonds),
                    sums,
                    3);
        }
        return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }

    @ParameterizedTest
    @ValueSource(strings = {"METROPOLIS", "GIBBS", "WOLFF", "CFTP"})
    void everyDynamicsAgreesWithEnumeration(Ising.Dynamics dynamics) {
        for (Ising.Boundary boundary : Ising.Boundary.values()) {
            Result result = new Ising(SIZE, 1, boundary)
                    .chains(List.of(0.0, 0.35), dynamics)
                    .run(RUN);
            for (String beta : List.of("0", "0.35")) {
                double[] exact = enumerated(Double.parseDouble(beta), boundary == Ising.Boundary.PLUS);
                assertNear(result.estimate("energy_" + beta), exact[0], 0.02);
                assertNear(result.estimate("magnetization_" + beta), exact[1], 0.01);
            }
        }
    }
}
