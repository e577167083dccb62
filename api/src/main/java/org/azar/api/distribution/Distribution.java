package org.azar.api.distribution;

import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;

/** An immutable distribution on the real line. Tail functions keep their relative accuracy where their complements round to 1. */
public interface Distribution {
    Support support();

    /** The log of the density, or of the probability of {@code x} if the distribution is discrete. */
    double logDensity(double x);

    default double density(double x) {
        return Math.exp(logDensity(x));
    }

    /** P(X &le; x). */
    double cdf(double x);

    /** P(X &gt; x). */
    double survival(double x);

    /** The log of {@link #cdf}. A distribution overrides it to reach where the probability underflows. */
    default double logCdf(double x) {
        double p = cdf(x);
        return p < 0.5 ? Math.log(p) : Math.log1p(-survival(x));
    }

    /** The log of {@link #survival}. A distribution overrides it to reach where the probability underflows. */
    default double logSurvival(double x) {
        double q = survival(x);
        return q < 0.5 ? Math.log(q) : Math.log1p(-cdf(x));
    }

    /** The smallest x of the support with P(X &le; x) &ge; p, for p in [0, 1]. */
    double inverseCdf(double p);

    /** The smallest x of the support with P(X &gt; x) &le; q, for q in [0, 1]. */
    double inverseSurvival(double q);

    /** The mean; infinite if one tail makes it so, NaN if both do. */
    double mean();

    /** The variance; infinite or NaN where it does not exist. */
    double variance();

    /** E[max(X - retention, 0)]. */
    double stopLoss(double retention);

    Tail lowerTail();

    Tail upperTail();

    /** The cumulant generating function, log E[exp(theta X)]; infinite where a tail is too heavy for it. */
    double cumulant(double theta);

    /**
     * The distribution whose density is proportional to exp(theta x) times this one's. Its mean is the cumulant's derivative.
     *
     * @throws IllegalArgumentException if the cumulant is infinite at theta
     */
    Distribution tilted(double theta);

    /** What becomes of a coordinate when this distribution is drawn by inversion. */
    default Inversion inversion() {
        return Inversion.FAST;
    }

    /** One draw. Use {@link #sampler} for many. */
    default double sample(RandomSource random) {
        return inverseCdf(random.nextUniform());
    }

    /**
     * The draw that belongs to a coordinate: the quantile at level {@code below}, whose complement is {@code above}. A
     * distribution that is made of several draws puts the coordinate to its best use and takes the rest from {@code side}.
     */
    default double sampleAt(double below, double above, RandomSource side) {
        return below <= above ? inverseCdf(below) : inverseSurvival(above);
    }

    /** A new sampler of columns, for one thread. */
    Sampler sampler();

    /** How a distribution is drawn from a coordinate. */
    enum Inversion {
        /** By a formula or a table. */
        FAST,
        /** By a search, which costs as much as a hundred plain draws. */
        SLOW,
        /** The coordinate settles only a part of the draw, which is thus not its quantile. */
        PARTIAL
    }

    /** Draws columns from one distribution. */
    @FunctionalInterface
    interface Sampler {
        /**
         * Fills the first {@code draws.size()} places. Unless the mapping is {@code ANY} it takes one coordinate, or a fixed
         * number of them if the distribution's inversion is {@code PARTIAL}.
         */
        void sample(Draws draws, double[] column);
    }
}
