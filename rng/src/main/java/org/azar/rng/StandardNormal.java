package org.azar.rng;

import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution, one value at a time, with logarithmic forms that reach where probabilities underflow. */
public final class StandardNormal {
    /** The log of sqrt(2 pi). */
    private static final double LOG_ROOT_TWO_PI = 0.9189385332046728;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final NormalDistribution COMMONS = NormalDistribution.of(0, 1);

    private StandardNormal() {}

    /** The log of the density. */
    public static double logDensity(double z) {
        return -0.5 * z * z - LOG_ROOT_TWO_PI;
    }

    /** The density. */
    public static double density(double z) {
        return COMMONS.density(z);
    }

    /** The probability of at most {@code z}. For an upper tail, take that of {@code -z}, which loses no digits. */
    public static double cdf(double z) {
        return COMMONS.cumulativeProbability(z);
    }

    /** The log of {@link #cdf}, even where that underflows. */
    public static double logCdf(double z) {
        return z > 0 ? Math.log1p(-cdf(-z)) : Math.log(0.5 * Erfcx.value(-z / ROOT_TWO)) - 0.5 * z * z;
    }

    /** The inverse of {@link #cdf}; NaN outside [0, 1]. */
    public static double inverseCdf(double p) {
        return p >= 0 && p <= 1 ? 0 - ROOT_TWO * InverseErfc.value(2 * p) : Double.NaN;
    }

    /** Mills' ratio: the survival function over the density. */
    public static double millsRatio(double z) {
        return Math.sqrt(Math.PI / 2) * Erfcx.value(z / ROOT_TWO);
    }

    /** E[max(Z - z, 0)]. */
    public static double stopLoss(double z) {
        if (z == Double.POSITIVE_INFINITY) {
            return 0;
        }
        return z > 0 ? density(z) * (1 - z * millsRatio(z)) : density(z) - z * cdf(-z);
    }
}
