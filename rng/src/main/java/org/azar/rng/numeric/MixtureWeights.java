package org.azar.rng.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** The likelihood ratios of importance sampling from a mixture, which weigh a path by all the components, whichever one drew it. */
public final class MixtureWeights {
    private MixtureWeights() {}

    /**
     * Writes {@code -log(sum of factor(k) exp(logRatios[k]))} for each path, without overflow.
     *
     * @param logRatios for each of the first so many components, a column with the log of its density over the target's; they are replaced by those ratios, over the largest of them
     */
    public static void logWeights(
            double[][] logRatios, int components, IntToDoubleFunction factor, double[] work, double[] out, int size) {
        Arrays.fill(out, 0, size, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < components; k++) {
            Columns.max(out, logRatios[k], out, size);
        }
        Arrays.fill(work, 0, size, 0);
        for (int k = 0; k < components; k++) {
            Columns.subtract(logRatios[k], out, logRatios[k], size);
            ColumnMath.exp(logRatios[k], logRatios[k], size);
            Columns.addScaled(logRatios[k], factor.applyAsDouble(k), work, size);
        }
        ColumnMath.log(work, work, size);
        Columns.add(out, work, out, size);
        Columns.affine(out, -1, 0, out, size);
    }
}
