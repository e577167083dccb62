package org.azar.rng.discrete;

import org.azar.api.distribution.Support;
import org.azar.rng.numeric.NumericDistribution;

/** A distribution on the whole numbers, given by its functions at those within its support. */
abstract class CountDistribution extends NumericDistribution {
    abstract double logProbability(double k);

    /** P(X &le; k), for k below the top of the support. */
    abstract double upTo(double k);

    /** P(X &gt; k), for k below the top of the support. */
    abstract double beyond(double k);

    @Override
    public final double logDensity(double x) {
        Support support = support();
        boolean possible = x == Math.rint(x) && Double.isFinite(x) && x >= support.lower() && x <= support.upper();
        return possible ? logProbability(x) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public final double cdf(double x) {
        return x < support().lower() ? 0 : x >= support().upper() ? 1 : upTo(Math.floor(x));
    }

    @Override
    public final double survival(double x) {
        return x < support().lower() ? 1 : x >= support().upper() ? 0 : beyond(Math.floor(x));
    }
}
