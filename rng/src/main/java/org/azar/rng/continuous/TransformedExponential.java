package org.azar.rng.continuous;

import org.azar.rng.numeric.NumericDistribution;

/** The distribution of a rising function of a standard exponential variable, which is its cumulative hazard. */
abstract class TransformedExponential extends NumericDistribution {
    /** The quantile at which the log of the survival function is minus this. */
    abstract double atHazard(double hazard);

    @Override
    public abstract double logSurvival(double x);

    @Override
    public final double cdf(double x) {
        return 0 - Math.expm1(logSurvival(x));
    }

    @Override
    public final double survival(double x) {
        return Math.exp(logSurvival(x));
    }

    @Override
    public final double inverseCdf(double p) {
        return atHazard(-Math.log1p(-p));
    }

    @Override
    public final double inverseSurvival(double q) {
        return atHazard(0 - Math.log(q));
    }
}
