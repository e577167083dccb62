package org.azar.markov.series;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.rng.Columns;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The effective size of some chains, by Geyer's (1992) initial monotone sequence of their pooled autocorrelations. */
final class Autocorrelation {
    /** So many lags are summed directly, since few sequences go further; beyond that a transform is quicker. */
    private static final int DIRECT_LAGS = 40;

    private final double[][] centred;
    private double[] transformed = {};

    private Autocorrelation(double[][] chains) {
        centred = Stream.of(chains).map(double[]::clone).toArray(double[][]::new);
        Stream.of(centred).forEach(chain -> Columns.affine(chain, 1, -mean(chain), chain, chain.length));
    }

    /** The mean over the chains of their autocovariances. */
    private double covariance(int lag) {
        if (lag >= DIRECT_LAGS) {
            transformed = transformed.length == 0 ? covariances(centred) : transformed;
            return transformed[lag];
        }
        double sum = 0;
        for (double[] chain : centred) {
            sum += laggedProducts(chain, lag);
        }
        return sum / centred[0].length / centred.length;
    }

    /** Four sums run side by side, since each addition waits for the last. */
    private static double laggedProducts(double[] x, int lag) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = lag;
        for (; i < x.length - 3; i += 4) {
            a += x[i] * x[i - lag];
            b += x[i + 1] * x[i + 1 - lag];
            c += x[i + 2] * x[i + 2 - lag];
            d += x[i + 3] * x[i + 3 - lag];
        }
        for (; i < x.length; i++) {
            a += x[i] * x[i - lag];
        }
        return a + b + c + d;
    }

    /** The correlations within the chains, from lag 0 to the last. */
    static double[] byLag(double[][] chains, int last) {
        var lags = new Autocorrelation(chains);
        return IntStream.rangeClosed(0, last)
                .mapToDouble(lag -> lags.covariance(lag) / lags.covariance(0))
                .toArray();
    }

    static double mean(double[] values) {
        return values[0] + Columns.sum(values, values[0], values.length) / values.length;
    }

    static double variance(double[] values) {
        double mean = mean(values);
        return Columns.dot(values, mean, values, mean, values.length) / (values.length - 1);
    }

    static boolean isConstant(double[][] chains) {
        return Stream.of(chains).flatMapToDouble(DoubleStream::of).allMatch(x -> x == chains[0][0]);
    }

    /** Each chain's two halves, so that a trend shows as disagreement. */
    static double[][] split(double[][] chains) {
        int half = chains[0].length / 2;
        return Stream.of(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, half), Arrays.copyOfRange(chain, chain.length - half, chain.length)))
                .toArray(double[][]::new);
    }

    /** NaN if the chains are constant, or too short to tell. */
    static double effectiveSize(double[][] chains) {
        int length = chains[0].length;
        if (length < 3 || isConstant(chains)) {
            return Double.NaN;
        }
        var lags = new Autocorrelation(chains);
        double within = lags.covariance(0) * length / (length - 1);
        double pooled = lags.covariance(0)
                + variance(Stream.of(chains).mapToDouble(Autocorrelation::mean).toArray());
        IntToDoubleFunction correlation = lag -> lag == 0 ? 1 : 1 - (within - lags.covariance(lag)) / pooled;
        double time = -1;
        double bound = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (double pair = 1 + correlation.applyAsDouble(1);
                lag < length - 5 && pair > 0;
                pair = correlation.applyAsDouble(lag) + correlation.applyAsDouble(lag + 1)) {
            bound = Math.min(bound, pair);
            time += 2 * bound;
            lag += 2;
        }
        double draws = (double) length * chains.length;
        return draws / Math.max(time + Math.max(0, correlation.applyAsDouble(lag)), 1 / Math.log10(draws));
    }

    private static double[] covariances(double[][] chains) {
        int length = chains[0].length;
        int padded = 2 * Integer.highestOneBit(2 * length - 1);
        double[][] power = new double[2][padded];
        for (double[] chain : chains) {
            double[][] spectrum = new double[2][padded];
            System.arraycopy(chain, 0, spectrum[0], 0, length);
            FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int j = 0; j < padded; j++) {
                power[0][j] +=
                        (spectrum[0][j] * spectrum[0][j] + spectrum[1][j] * spectrum[1][j]) / length / chains.length;
            }
        }
        FastFourierTransformer.transformInPlace(power, DftNormalization.STANDARD, TransformType.INVERSE);
        return power[0];
    }
}
