package org.azar.rng.composite;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.rng.StandardNormal;
import org.azar.rng.numeric.NumericDistribution;
import org.azar.rng.numeric.Quadrature;

/** The integrated-tail (equilibrium) distribution, of a ladder height or the wait for a renewal. Its density is another's survival function over its mean. */
public final class IntegratedTail extends NumericDistribution {
    private final Distribution whole;
    private final double wholeMean;

    private IntegratedTail(Distribution whole) {
        this.whole = whole;
        wholeMean = whole.stopLoss(0);
    }

    public static Distribution of(Distribution whole) {
        if (!(whole.stopLoss(0) > 0 && Double.isFinite(whole.mean()))) {
            throw new IllegalArgumentException("an integrated tail needs a distribution with a finite mean above 0");
        }
        return new IntegratedTail(whole);
    }

    @Override
    public Support support() {
        return Support.continuous(0, whole.support().upper());
    }

    @Override
    public double logDensity(double x) {
        return x < 0 ? Double.NEGATIVE_INFINITY : whole.logSurvival(x) - Math.log(wholeMean);
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : x < 1e-4 * wholeMean ? Quadrature.rule(whole::survival, 0, x) / wholeMean : 1 - survival(x);
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : Math.min(1, whole.stopLoss(x) / wholeMean);
    }

    @Override
    protected double guess(double z) {
        return z < 0
                ? wholeMean * StandardNormal.cdf(z)
                : Math.max(wholeMean / 2, whole.inverseSurvival(StandardNormal.cdf(-z) / 2));
    }

    @Override
    public Tail upperTail() {
        return whole.upperTail() instanceof Tail.Heavy heavy ? new Tail.Heavy(heavy.index() - 1) : whole.upperTail();
    }
}
