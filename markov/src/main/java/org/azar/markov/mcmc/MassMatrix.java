package org.azar.markov.mcmc;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.rng.Columns;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The inverse mass matrix, held as a Cholesky factor of the posterior covariance, or as its standard deviations if there are many
 * coordinates. It adapts in windows that double, so that early draws are forgotten, and leaves the end of the warm-up for the step size.
 */
final class MassMatrix implements Stateful {
    private static final int MOST_DENSE = 40;

    private final int[] places;
    private final boolean dense;
    private final int adaptationEnd;
    private final List<double[]> window = new ArrayList<>();

    /** Rows of a lower triangle; each has just its diagonal entry if the matrix is diagonal. */
    private double[][] factor;

    private int draws;
    private int windowEnd;

    MassMatrix(int[] places, IntToDoubleFunction spreads, int warmUp) {
        this.places = places;
        dense = places.length <= MOST_DENSE;
        adaptationEnd = (int) (0.85 * warmUp);
        windowEnd = Math.max(20, warmUp / 30);
        factor = new double[places.length][];
        for (int i = 0; i < factor.length; i++) {
            factor[i] = new double[dense ? i + 1 : 1];
            factor[i][dense ? i : 0] = spreads.applyAsDouble(i);
        }
    }

    /** Adds the factor times a momentum or a standard normal vector, times a step, to the point. */
    void displace(double[] point, double[] direction, double step) {
        for (int i = 0; i < factor.length; i++) {
            double sum = 0;
            for (int j = 0, first = dense ? 0 : i; j < factor[i].length; j++) {
                sum += factor[i][j] * direction[first + j];
            }
            point[places[i]] += step * sum;
        }
    }

    /** Writes a gradient after scaling by the mass matrix, which is the transposed factor times it. */
    void scaleGradient(double[] gradient, double[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < factor.length; i++) {
            for (int j = 0, first = dense ? 0 : i; j < factor[i].length; j++) {
                out[first + j] += factor[i][j] * gradient[i];
            }
        }
    }

    /** Takes in a draw, and says whether the matrix has changed. */
    boolean learn(double[] point) {
        if (++draws > adaptationEnd) {
            return false;
        }
        window.add(IntStream.of(places).mapToDouble(place -> point[place]).toArray());
        if (draws < Math.min(windowEnd, adaptationEnd) || window.size() < 10) {
            return false;
        }
        windowEnd = 3 * windowEnd > adaptationEnd ? adaptationEnd : 2 * windowEnd;
        double[][] columns = IntStream.range(0, places.length)
                .mapToObj(i -> window.stream().mapToDouble(draw -> draw[i]).toArray())
                .toArray(double[][]::new);
        int count = window.size();
        window.clear();
        double[] sds = new double[columns.length];
        for (int i = 0; i < sds.length; i++) {
            Columns.affine(columns[i], 1, -Columns.sum(columns[i], 0, count) / count, columns[i], count);
            sds[i] = Math.sqrt(Columns.dot(columns[i], 0, columns[i], 0, count) / count);
        }
        if (!DoubleStream.of(sds).allMatch(sd -> sd > 1e-100 && sd < 1e100)) {
            return false;
        }
        factor = dense
                ? cholesky(columns, sds, count)
                : DoubleStream.of(sds).mapToObj(sd -> new double[] {sd}).toArray(double[][]::new);
        return true;
    }

    /** The correlations of a short window are shrunk, since they may be singular. */
    private static double[][] cholesky(double[][] columns, double[] sds, int count) {
        int size = sds.length;
        double kept = 1 - (count > 20 * size ? 1e-9 : Math.min(0.5, Math.pow((double) size / count, 2)));
        double[][] correlation =
                symmetric(size, (i, j) -> i == j ? 1 : kept * dot(columns[i], columns[j]) / count / sds[i] / sds[j]);
        RealMatrix lower = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation), 1e-10, 0).getL();
        double[][] rows = new double[size][];
        for (int i = 0; i < rows.length; i++) {
            double sd = sds[i];
            rows[i] = Arrays.stream(lower.getRow(i), 0, i + 1).map(x -> x * sd).toArray();
        }
        return rows;
    }

    @Override
    public void transfer(Transfer transfer) {
        draws = transfer.of(draws);
        windowEnd = transfer.of(windowEnd);
        Stream.of(factor).forEach(transfer::over);
        transfer.over(window, () -> new double[0], transfer::of);
    }
}
