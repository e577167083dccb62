package org.azar.rng.lattice;

import java.util.Optional;
import org.azar.api.distribution.Distribution;

/** A count whose probabilities obey p(n) = (a + b / n) p(n - 1): the (a, b, 0) class of Poisson, binomial and negative binomial counts. */
record PanjerClass(double a, double b) {
    static Optional<PanjerClass> of(Distribution count) {
        double ratio = count.mean() / count.variance();
        double a = Math.abs(1 - ratio) < 1e-12 ? 0 : 1 - ratio;
        var guess = new PanjerClass(a, count.mean() * (1 - a) - a);
        double middle = Math.max(1, Math.floor(count.mean()));
        boolean fits = count.support().lower() == 0
                && Double.isFinite(guess.b)
                && (a < 0 || count.support().upper() == Double.POSITIVE_INFINITY)
                && Math.abs(guess.logGenerating(0) - count.logDensity(0)) < 1e-8 * (1 + count.mean());
        for (double n : new double[] {1, 2, 3, middle, middle + 1}) {
            if (fits && n <= count.support().upper()) {
                fits = Math.abs(Math.exp(count.logDensity(n) - count.logDensity(n - 1)) / (a + guess.b / n) - 1) < 1e-8;
            }
        }
        return fits ? Optional.of(guess) : Optional.empty();
    }

    /** The log of its generating function at a real point. */
    double logGenerating(double z) {
        return a == 0 ? b * (z - 1) : -(a + b) / a * Math.log1p(a * (1 - z) / (1 - a));
    }

    /** Applies its generating function to each point of a spectrum. */
    void generate(double[] re, double[] im) {
        double scale = a / (1 - a);
        for (int j = 0; j < re.length; j++) {
            double x = scale * (1 - re[j]);
            double y = -scale * im[j];
            double size = Math.exp(a == 0 ? b * (re[j] - 1) : -(a + b) / a * Math.log1p(2 * x + x * x + y * y) / 2);
            double angle = size == 0 ? 0 : a == 0 ? b * im[j] : -(a + b) / a * Math.atan2(y, 1 + x);
            re[j] = size * Math.cos(angle);
            im[j] = size * Math.sin(angle);
        }
    }
}
