package org.azar.estimators.design;

import static org.azar.rng.numeric.LinearAlgebra.dot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/**
 * A normal distribution for the scores of a model: the standard one, stretched along some orthonormal axes, scaled, and moved. An event that confines a
 * score leaves it an exponential tail, which a narrow normal would not cover. So along an axis that is shrunk, the
 * normal z is first bent to 2 sinh(z / 2), whose tails are heavier than that.
 *
 * @param stretches for each axis, the factor by which the spread along it differs from {@code scale}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record GaussianComponent(double[] mean, double scale, double[][] axes, double[] stretches) implements Component {
    /** The standard deviation of 2 sinh(z / 2). */
    private static final double BENT_SD = Math.sqrt(2 * Math.expm1(0.5));

    /** The standard normal, moved. */
    public static GaussianComponent at(double[] mean) {
        return new GaussianComponent(mean, 1, new double[0][], new double[0]);
    }

    /** This component, made no narrower than the standard one in any direction, so that its weights have a finite variance. */
    public GaussianComponent widened() {
        int[] wide =
                IntStream.range(0, axes.length).filter(k -> stretches[k] > 1).toArray();
        return new GaussianComponent(
                mean,
                scale,
                IntStream.of(wide).mapToObj(k -> axes[k]).toArray(double[][]::new),
                IntStream.of(wide).mapToDouble(k -> stretches[k]).toArray());
    }

    @Override
    public void transform(double[][] scores, int path) {
        for (int k = 0; k < axes.length; k++) {
            double along = 0;
            for (int i = 0; i < mean.length; i++) {
                along += axes[k][i] * scores[i][path];
            }
            double growth = stretches[k] < 1 ? Math.exp(along / 2) : 1;
            along = stretches[k] * (stretches[k] < 1 ? (growth - 1 / growth) / BENT_SD : along) - along;
            for (int i = 0; i < mean.length; i++) {
                scores[i][path] += along * axes[k][i];
            }
        }
        for (int i = 0; i < mean.length; i++) {
            scores[i][path] = mean[i] + scale * scores[i][path];
        }
    }

    @Override
    public void logRatio(double[][] scores, double[] squares, double[] work, double[] spare, double[] out, int size) {
        double precision = 1 / (scale * scale);
        double constant = -0.5 * precision * dot(mean, mean) - mean.length * Math.log(scale);
        Columns.affine(squares, 0.5 * (1 - precision), constant, out, size);
        addProjection(scores, mean, precision, out, size);
        for (int k = 0; k < axes.length; k++) {
            Arrays.fill(work, 0, size, -dot(axes[k], mean));
            addProjection(scores, axes[k], 1, work, size);
            Columns.multiply(work, work, work, size);
            Columns.addScaled(work, 0.5 * precision, out, size);
            double factor = precision / (stretches[k] * stretches[k]);
            if (stretches[k] < 1) {
                Columns.affine(work, factor * BENT_SD * BENT_SD / 4, 0, work, size);
                addBent(work, spare, out, size);
            } else {
                Columns.addScaled(work, -0.5 * factor, out, size);
            }
            Columns.affine(out, 1, -Math.log(stretches[k] / (stretches[k] < 1 ? BENT_SD : 1)), out, size);
        }
    }

    /** Adds -z^2 / 2 - log cosh(z / 2), given sinh(z / 2)^2. */
    private static void addBent(double[] sinhSquares, double[] cosh, double[] out, int size) {
        for (int path = 0; path < size; path++) {
            cosh[path] = Math.sqrt(1 + sinhSquares[path]);
            sinhSquares[path] = Math.sqrt(sinhSquares[path]) + cosh[path];
        }
        ColumnMath.log(cosh, cosh, size);
        ColumnMath.log(sinhSquares, sinhSquares, size);
        for (int path = 0; path < size; path++) {
            out[path] -= 2 * sinhSquares[path] * sinhSquares[path] + cosh[path];
        }
    }

    private static void addProjection(double[][] scores, double[] vector, double factor, double[] out, int size) {
        for (int i = 0; i < vector.length; i++) {
            if (vector[i] != 0) {
                Columns.addScaled(scores[i], factor * vector[i], out, size);
            }
        }
    }
}
