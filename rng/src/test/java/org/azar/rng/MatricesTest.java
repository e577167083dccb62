package org.azar.rng;

import static org.assertj.core.api.Assertions.assertThat;

import org.azar.api.model.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatricesTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "4, 3, 8", "7, 300, 27", "64, 513, 48", "8, 600, 3", "9, 130, 75"})
    void aProductHasTheBitsOfItsPlainDefinition(int rows, int inner, int columns) {
        RandomSource random = RandomStream.of(1, 0);
        float[][] values = new float[3][];
        int[] sizes = {rows * inner, inner * columns, rows * columns};
        for (int m = 0; m < 3; m++) {
            values[m] = new float[sizes[m]];
            for (int i = 0; i < sizes[m]; i++) {
                values[m][i] = (float) random.nextGaussian();
            }
        }
        float[] expected = values[2].clone();
        for (int i = 0; i < expected.length; i++) {
            for (int k = 0; k < inner; k++) {
                expected[i] =
                        Math.fma(values[0][k * rows + i / columns], values[1][k * columns + i % columns], expected[i]);
            }
        }
        Matrices.addProduct(
                Matrices.View.ofRows(values[0], 0, rows).transposed(),
                Matrices.View.ofRows(values[1], 0, columns),
                Matrices.View.ofRows(values[2], 0, columns),
                rows,
                inner,
                columns);
        assertThat(values[2]).containsExactly(expected);
    }
}
