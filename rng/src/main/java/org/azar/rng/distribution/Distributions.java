package org.azar.rng.distribution;

import java.util.List;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.plugin.Family;
import org.azar.rng.continuous.Exponential;
import org.azar.rng.continuous.Lognormal;
import org.azar.rng.continuous.Normal;
import org.azar.rng.continuous.Uniform;
import org.azar.rng.discrete.PointMass;

/**
 * The built-in laws. Each method throws {@link IllegalArgumentException}, naming the parameter, if one is out of range.
 * Degenerate limits such as {@code sd = 0} are point masses.
 */
public final class Distributions {
    private Distributions() {}

    /** Every built-in family, as formulas call them. */
    public static List<Family> families() {
        return List.of(Uniform.family(), Normal.family(), Lognormal.family(), Exponential.family());
    }

    public static Distribution constant(double value) {
        return new PointMass(Domain.REAL.check("value", value));
    }

    public static Distribution uniform(double min, double max) {
        return Uniform.of(min, max);
    }

    public static Distribution normal(double mean, double sd) {
        return Normal.of(mean, sd);
    }

    /** By the mean and standard deviation of its logarithm. */
    public static Distribution lognormal(double meanlog, double sdlog) {
        return Lognormal.of(meanlog, sdlog);
    }

    public static Distribution exponentialWithRate(double rate) {
        return Exponential.ofRate(rate);
    }

    public static Distribution exponentialWithMean(double mean) {
        return Exponential.ofMean(mean);
    }
}
