package org.azar.rng.continuous;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.azar.api.distribution.Support;
import org.azar.rng.numeric.NumericDistribution;

/** A distribution whose functions come from Commons Statistics. */
abstract class CommonsDistribution extends NumericDistribution {
    private final ContinuousDistribution commons;
    private final boolean closedInverse;

    /** Without an inverse in closed form, Newton's method is several times as fast as the library's search. */
    CommonsDistribution(ContinuousDistribution commons, boolean closedInverse) {
        this.commons = commons;
        this.closedInverse = closedInverse;
    }

    @Override
    public final Support support() {
        return Support.continuous(commons.getSupportLowerBound(), commons.getSupportUpperBound());
    }

    @Override
    public double logDensity(double x) {
        return Double.isInfinite(x) ? Double.NEGATIVE_INFINITY : commons.logDensity(x);
    }

    @Override
    public double cdf(double x) {
        return Double.isInfinite(x) ? (x > 0 ? 1 : 0) : commons.cumulativeProbability(x);
    }

    @Override
    public double survival(double x) {
        return Double.isInfinite(x) ? (x > 0 ? 0 : 1) : commons.survivalProbability(x);
    }

    @Override
    public double inverseCdf(double p) {
        return closedInverse && p >= 0 && p <= 1 ? commons.inverseCumulativeProbability(p) : super.inverseCdf(p);
    }

    @Override
    public final double inverseSurvival(double q) {
        return closedInverse && q >= 0 && q <= 1 ? commons.inverseSurvivalProbability(q) : super.inverseSurvival(q);
    }

    @Override
    public final double mean() {
        return commons.getMean();
    }

    @Override
    public final double variance() {
        return commons.getVariance();
    }
}
