package org.azar.estimators.tally;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.rng.Columns;
import org.jspecify.annotations.Nullable;

/**
 * The means and covariances of some features, merged by the pairwise update of Chan, Golub and LeVeque (1979). Features
 * whose squares would overflow or underflow are rescaled by a power of two, so a probability of 1e-250 keeps its error.
 */
public final class Moments implements Stateful {
    /** The exponent of a feature that has not varied, which any other replaces. */
    private static final int NO_SPREAD = -5000;

    private final int width;
    private final double[] means;
    /** The sums of products of deviations, row by row, in units of 2^(exponent i + exponent j). */
    private final double[] products;

    private final int[] exponents;
    private final int[] nextExponents;
    private long count;
    private @Nullable Moments batch;

    public Moments(int width) {
        this.width = width;
        means = new double[width];
        products = new double[width * width];
        exponents = new int[width];
        nextExponents = new int[width];
        Arrays.fill(exponents, NO_SPREAD);
    }

    /** Adds the first {@code size} places of a column for each feature. */
    public void add(double[][] features, int size) {
        if (batch == null) {
            batch = new Moments(width);
        }
        batch.measure(features, size);
        merge(batch);
    }

    private void measure(double[][] features, int size) {
        count = size;
        boolean rescale = false;
        for (int i = 0; i < width; i++) {
            double[] feature = features[i];
            means[i] = feature[0] + Columns.sum(feature, feature[0], size) / size;
            for (int j = 0; j <= i; j++) {
                products[i * width + j] = Columns.dot(feature, means[i], features[j], means[j], size);
            }
            double squares = products[i * width + i];
            boolean ordinary = squares > 1e-200 && squares < 1e200;
            exponents[i] = ordinary ? 0 : exponentOf(reach(feature, means[i], size));
            rescale |= exponents[i] != 0 && exponents[i] != NO_SPREAD;
        }
        for (int i = 0; rescale && i < width; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int path = 0; path < size; path++) {
                    sum += Math.scalb(features[i][path] - means[i], -exponents[i])
                            * Math.scalb(features[j][path] - means[j], -exponents[j]);
                }
                products[i * width + j] = sum;
            }
        }
    }

    private static double reach(double[] feature, double mean, int size) {
        double reach = 0;
        for (int i = Columns.firstOutside(feature, mean, mean, 0, size); i < size; i++) {
            reach = Math.max(reach, Math.abs(feature[i] - mean));
        }
        return reach;
    }

    private static int exponentOf(double size) {
        return size == 0 ? NO_SPREAD : size > 1e-100 && size < 1e98 ? 0 : Math.getExponent(size);
    }

    public void merge(Moments other) {
        if (other.count == 0) {
            return;
        }
        double share = (double) other.count / (count + other.count);
        for (int i = 0; i < width; i++) {
            int gap = count == 0 ? NO_SPREAD : exponentOf(Math.abs(other.means[i] - means[i]));
            nextExponents[i] = Math.max(gap, Math.max(exponents[i], other.exponents[i]));
        }
        for (int i = 0; i < width; i++) {
            for (int j = 0; j <= i; j++) {
                double between = count == 0 ? 0 : gap(other, i) * gap(other, j) * share * (double) count;
                products[i * width + j] = product(i, j, nextExponents) + other.product(i, j, nextExponents) + between;
            }
        }
        for (int i = 0; i < width; i++) {
            means[i] += (other.means[i] - means[i]) * share;
            exponents[i] = nextExponents[i];
        }
        count += other.count;
    }

    private double gap(Moments other, int i) {
        return rescaled(other.means[i] - means[i], -nextExponents[i]);
    }

    private double product(int i, int j, int[] units) {
        return rescaled(products[i * width + j], exponents[i] + exponents[j] - units[i] - units[j]);
    }

    private static double rescaled(double value, int exponent) {
        return exponent == 0 || value == 0 ? value : Math.scalb(value, exponent);
    }

    public long count() {
        return count;
    }

    public double[] means() {
        return means.clone();
    }

    /** The sample standard deviation of a feature. */
    public double sd(int i) {
        return rescaled(Math.sqrt(products[i * width + i] / (double) (count - 1)), exponents[i]);
    }

    /** The correlation of two features; 0 if either has not varied. */
    public double correlation(int i, int j) {
        double scale = Math.sqrt(products[i * width + i]) * Math.sqrt(products[j * width + j]);
        return scale == 0 ? 0 : products[Math.max(i, j) * width + Math.min(i, j)] / scale;
    }

    /** The standard error of the sum of the means times these coefficients, which may be fewer than the features. */
    public double standardError(double[] coefficients) {
        double[] parts = new double[coefficients.length];
        Arrays.setAll(parts, i -> coefficients[i] * sd(i));
        double largest = DoubleStream.of(parts).map(Math::abs).max().orElse(0);
        double variance = 0;
        for (int i = 0; largest != 0 && i < parts.length; i++) {
            for (int j = 0; j < parts.length; j++) {
                variance += parts[i] / largest * (parts[j] / largest) * correlation(i, j);
            }
        }
        return largest * Math.sqrt(Math.max(variance, 0) / (double) count);
    }

    @Override
    public void transfer(Transfer transfer) {
        count = transfer.of(count);
        transfer.over(means);
        transfer.over(products);
        transfer.over(exponents);
    }
}
