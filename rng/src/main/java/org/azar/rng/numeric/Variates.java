package org.azar.rng.numeric;

import org.apache.commons.numbers.gamma.LogGamma;
import org.azar.api.model.RandomSource;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** The rejection samplers that several families share. */
public final class Variates {
    /** Below this mean a count is found by walking up its probabilities. */
    private static final double SMALL_MEAN = 12;

    private Variates() {}

    /** A gamma variate of scale 1 (Marsaglia and Tsang, 2000). */
    public static double gamma(RandomSource random, double shape) {
        if (shape < 1) {
            return Math.exp(logGamma(random, shape));
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double z = random.nextGaussian();
            if (accepts(d, c * z, z, random.nextUniform())) {
                double root = 1 + c * z;
                return d * root * root * root;
            }
        }
    }

    /** The log of a gamma variate, which a tiny shape takes far below the smallest double. */
    public static double logGamma(RandomSource random, double shape) {
        return shape < 1
                ? Math.log(gamma(random, shape + 1)) - random.nextExponential() / shape
                : Math.log(gamma(random, shape));
    }

    private static boolean accepts(double d, double t, double z, double u) {
        if (u < 1 - 0.0331 * (z * z) * (z * z)) {
            return true;
        }
        // The bound is 3d (log(1 + t) - t + t^2/2 - t^3/3). Its series spares a large shape the cancellation.
        double rest = Math.abs(t) < 1e-3
                ? t * t * t * t * (t * (0.2 - t / 6) - 0.25)
                : Math.log1p(t) - t * (1 - t * (0.5 - t / 3));
        return t > -1 && Math.log(u) < 3 * d * rest;
    }

    /** Gamma variates of scale 1, each with its own shape. The first try is made for all at once. */
    public static void gammas(RandomSource random, double[] shapes, double[] out, int count) {
        double[] uniforms = Workspace.own().scores();
        random.normals(out, count);
        random.uniforms(uniforms, count);
        boolean anySmall = false;
        double shape = Double.NaN;
        double d = 0;
        double c = 0;
        for (int i = 0; i < count; i++) {
            if (shapes[i] != shape) {
                shape = shapes[i];
                anySmall |= shape < 1;
                d = shape + (shape < 1 ? 2.0 / 3 : -1.0 / 3);
                c = 1 / Math.sqrt(9 * d);
            }
            double t = c * out[i];
            double square = out[i] * out[i];
            // For t above -1/2, the bound is at least -3d t^4 / 2, which settles nearly every draw without a logarithm.
            boolean sure = t > -0.5 && uniforms[i] < 1 - square * t * t * (1.0 / 6);
            out[i] = sure || accepts(d, t, out[i], uniforms[i])
                    ? d * (1 + t) * (1 + t) * (1 + t)
                    : gamma(random, shape < 1 ? shape + 1 : shape);
        }
        if (anySmall) {
            random.exponentials(uniforms, count);
            for (int i = 0; i < count; i++) {
                uniforms[i] = shapes[i] < 1 ? -uniforms[i] / Math.abs(shapes[i]) : 0;
            }
            ColumnMath.exp(uniforms, uniforms, count);
            Columns.multiply(out, uniforms, out, count);
        }
    }

    /** A Poisson variate, by Hormann's transformed rejection PTRS (1993) unless the mean is small. */
    public static double poisson(RandomSource random, double mean) {
        if (mean < SMALL_MEAN) {
            double probability = Math.exp(-mean);
            int k = 0;
            for (double u = random.nextUniform() - probability; u > 0 && probability > 0; u -= probability) {
                probability *= mean / ++k;
            }
            return k;
        }
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        while (true) {
            double u = random.nextUniform() - 0.5;
            double v = random.nextUniform();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
                return k;
            }
            boolean possible = k >= 0 && (edge >= 0.013 || v <= edge);
            if (possible
                    && Math.log(v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b)) <= logPoisson(k, mean)) {
                return k;
            }
        }
    }

    /** A binomial variate, by Hormann's transformed rejection BTRS (1993) unless the mean is small. */
    public static double binomial(RandomSource random, double n, double p) {
        if (p > 0.5) {
            return n - binomial(random, n, 1 - p);
        }
        if (n * p < SMALL_MEAN) {
            double probability = Math.exp(n * Math.log1p(-p));
            int k = 0;
            for (double u = random.nextUniform() - probability; u > 0 && probability > 0 && k < n; u -= probability) {
                probability *= (n - k) / ++k * p / (1 - p);
            }
            return k;
        }
        double sd = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * sd;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        while (true) {
            double u = random.nextUniform() - 0.5;
            double v = random.nextUniform();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
            if (k < 0 || k > n) {
                continue;
            }
            if ((edge >= 0.07 && v <= 0.92 - 4.2 / b)
                    || Math.log(v * (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b))
                            <= logBinomial(k, n, p) - logBinomial(Math.floor((n + 1) * p), n, p)) {
                return k;
            }
        }
    }

    /** The log of a Poisson probability, by Stirling's series around the mean, so that a huge mean loses no digits. */
    public static double logPoisson(double k, double mean) {
        if (k < 16) {
            return (k == 0 ? 0 : k * Math.log(mean)) - mean - LogGamma.value(k + 1);
        }
        double s = 1 / (k * k);
        double stirling = (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / k;
        double gap = (mean - k) / k;
        double deviance = Math.abs(gap) < 1e-3
                ? gap * gap * (0.5 - gap * (1.0 / 3 - gap * (0.25 - gap * (0.2 - gap / 6))))
                : gap - (gap < -0.5 ? Math.log(mean / k) : Math.log1p(gap));
        return -k * deviance - stirling - 0.5 * Math.log(2 * Math.PI * k);
    }

    /** The log of a binomial probability, as that of two Poisson counts given their sum. Neither need be whole. */
    public static double logBinomial(double k, double n, double p) {
        return logPoisson(k, n * p) + logPoisson(n - k, n * (1 - p)) - logPoisson(n, n);
    }
}
