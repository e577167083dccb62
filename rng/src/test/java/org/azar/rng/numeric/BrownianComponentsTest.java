package org.azar.rng.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class BrownianComponentsTest {
    private static final int STEPS = 7;

    @Test
    void theLoadingsAddUpToTheEigenvectorsOfTheCovariance() {
        var eigen = new EigenDecompositionSymmetric(
                MatrixUtils.createRealMatrix(LinearAlgebra.symmetric(STEPS, (i, j) -> Math.min(i, j) + 1)));
        for (int k = 0; k < STEPS; k++) {
            int order = k;
            double[] path = new double[STEPS];
            Arrays.setAll(path, step -> BrownianComponents.loading(order, step, STEPS));
            Arrays.parallelPrefix(path, Double::sum);
            double scale = Math.copySign(
                    Math.sqrt(eigen.getEigenvalue(k)), eigen.getEigenvector(k).getEntry(0));
            assertThat(path)
                    .containsExactly(eigen.getEigenvector(k).mapMultiply(scale).toArray(), within(1e-12));
        }
    }
}
