package org.azar.rng.numeric;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.azar.rng.StandardNormal;

/**
 * The regularised incomplete gamma functions. The library's series need about sqrt(a) terms and give up near a = 1e11, so a
 * large a takes the first term of Temme's (1979) uniform expansion, whose error is below 1 / (500 a^1.5).
 */
public final class IncompleteGamma {
    private static final double LARGE = 1e6;

    private IncompleteGamma() {}

    /** The probability that a gamma variate of shape a and scale 1 is at most x. */
    public static double lower(double a, double x) {
        return a < LARGE ? RegularizedGamma.P.value(a, x) : expansion(a, x, -1);
    }

    /** The complement of {@link #lower}. */
    public static double upper(double a, double x) {
        return a < LARGE ? RegularizedGamma.Q.value(a, x) : expansion(a, x, 1);
    }

    private static double expansion(double a, double x, double side) {
        // Beyond a tenth from the mean, either probability has rounded to 0 or 1.
        double mu = Math.max(-0.1, Math.min(0.1, (x - a) / a));
        double series = 0;
        for (int k = 16; k >= 2; k--) {
            series = 2.0 / k - mu * series;
        }
        double eta = mu * Math.sqrt(series);
        double z = eta * Math.sqrt(a);
        double correction = -1.0 / 3 + eta * (1.0 / 12 - eta * (2.0 / 135 - eta / 864));
        return StandardNormal.cdf(-side * z) + side * StandardNormal.density(z) * correction / Math.sqrt(a);
    }
}
