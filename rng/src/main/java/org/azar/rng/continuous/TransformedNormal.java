package org.azar.rng.continuous;

import org.azar.api.model.RandomSource;
import org.azar.rng.StandardNormal;
import org.azar.rng.numeric.NumericDistribution;

/** The distribution of a rising function of a standard normal variable. */
abstract class TransformedNormal extends NumericDistribution {
    /** The quantile at a normal score. */
    abstract double atScore(double z);

    /** The inverse of {@link #atScore}. */
    abstract double score(double x);

    @Override
    public final double cdf(double x) {
        return StandardNormal.cdf(score(x));
    }

    @Override
    public final double survival(double x) {
        return StandardNormal.cdf(-score(x));
    }

    @Override
    public final double logCdf(double x) {
        return StandardNormal.logCdf(score(x));
    }

    @Override
    public final double logSurvival(double x) {
        return StandardNormal.logCdf(-score(x));
    }

    @Override
    public final double inverseCdf(double p) {
        return atScore(StandardNormal.inverseCdf(p));
    }

    @Override
    public final double inverseSurvival(double q) {
        return atScore(-StandardNormal.inverseCdf(q));
    }

    @Override
    public final double sample(RandomSource random) {
        return atScore(random.nextGaussian());
    }
}
