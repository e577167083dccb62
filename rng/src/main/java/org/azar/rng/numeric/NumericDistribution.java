package org.azar.rng.numeric;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.rng.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * A distribution that needs only its support, its density, its CDF and survival function, and any tail that is not thin. The
 * rest is found numerically, unless a subclass has it in closed form.
 */
public abstract class NumericDistribution implements Distribution {
    private static final double SMALLEST_ACCURATE = 1e-290;

    private volatile @Nullable Sampler table;

    /** A subclass must override this unless the tail is bounded, or falls faster than every exponential. */
    @Override
    public Tail lowerTail() {
        return Tail.thin();
    }

    /** As {@link #lowerTail}. */
    @Override
    public Tail upperTail() {
        return Tail.thin();
    }

    @Override
    public double logCdf(double x) {
        double p = cdf(x);
        if (p < SMALLEST_ACCURATE) {
            return x < support().lower() ? Double.NEGATIVE_INFINITY : Expectations.logFarTail(this, x, -1);
        }
        return p < 0.5 ? Math.log(p) : Math.log1p(-survival(x));
    }

    @Override
    public double logSurvival(double x) {
        double q = survival(x);
        if (q < SMALLEST_ACCURATE) {
            return x >= support().upper() ? Double.NEGATIVE_INFINITY : Expectations.logFarTail(this, x, 1);
        }
        return q < 0.5 ? Math.log(q) : Math.log1p(-cdf(x));
    }

    @Override
    public double inverseCdf(double p) {
        return Quantiles.find(this, false, p, this::guess);
    }

    @Override
    public double inverseSurvival(double q) {
        return Quantiles.find(this, true, q, this::guess);
    }

    /** A rough quantile at a normal score. A distribution whose moments are found numerically must override this. */
    protected double guess(double z) {
        return mean() + z * Math.sqrt(variance());
    }

    @Override
    public double mean() {
        if (!lowerTail().hasMoment(1) || !upperTail().hasMoment(1)) {
            return (upperTail().hasMoment(1) ? 0 : Double.POSITIVE_INFINITY)
                    - (lowerTail().hasMoment(1) ? 0 : Double.POSITIVE_INFINITY);
        }
        double median = inverseCdf(0.5);
        return median + Expectations.of(this, x -> x - median, Double.NEGATIVE_INFINITY);
    }

    @Override
    public double variance() {
        double mean = mean();
        if (!lowerTail().hasMoment(2) || !upperTail().hasMoment(2)) {
            return Double.isNaN(mean) ? mean : Double.POSITIVE_INFINITY;
        }
        return Expectations.of(this, x -> (x - mean) * (x - mean), Double.NEGATIVE_INFINITY);
    }

    @Override
    public double stopLoss(double retention) {
        if (retention >= support().upper()) {
            return 0;
        }
        if (!upperTail().hasMoment(1) || retention == Double.NEGATIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        return retention <= support().lower() ? mean() - retention : Math.max(0, finiteStopLoss(retention));
    }

    /** The stop-loss at a retention inside the support, when it is known to be finite. */
    protected double finiteStopLoss(double retention) {
        return Expectations.of(this, x -> x - retention, retention);
    }

    @Override
    public final double cumulant(double theta) {
        return theta == 0 ? 0 : allows(theta) ? finiteCumulant(theta) : Double.POSITIVE_INFINITY;
    }

    /** The cumulant at a theta that is not 0 and that the tails allow. */
    protected double finiteCumulant(double theta) {
        return Expectations.cumulant(this, theta);
    }

    @Override
    public final Distribution tilted(double theta) {
        if (theta != 0 && !allows(theta)) {
            String side = theta > 0 ? "upper" : "lower";
            throw new IllegalArgumentException(
                    (theta > 0 ? upperTail() : lowerTail()) instanceof Tail.Light light
                            ? "a tilt towards the %s tail must be smaller than %s, not %s"
                                    .formatted(side, Wording.number(light.rate()), Wording.number(Math.abs(theta)))
                            : "the " + side + " tail is heavy, so there is no tilt towards it");
        }
        return theta == 0 ? this : tiltedBy(theta);
    }

    /** The tilted distribution, for a theta that is not 0 and that the tails allow. */
    protected Distribution tiltedBy(double theta) {
        return support().kind() == Support.Kind.INTEGER
                ? FiniteDistribution.tilting(this, theta)
                : DensityDistribution.tilting(this, theta);
    }

    private boolean allows(double theta) {
        return (theta > 0 ? upperTail() : lowerTail()) instanceof Tail.Light light && Math.abs(theta) < light.rate();
    }

    @Override
    public Inversion inversion() {
        return support().kind() == Support.Kind.INTEGER && !GuideTable.suits(this) ? Inversion.SLOW : Inversion.FAST;
    }

    @Override
    public Sampler sampler() {
        return tabulated();
    }

    /** A sampler that takes the given way where it is free to, and inverts otherwise. */
    protected final Sampler preferring(Sampler plain) {
        return (draws, column) -> (draws.mapping() == Draws.Mapping.ANY ? plain : tabulated()).sample(draws, column);
    }

    private Sampler tabulated() {
        Sampler shared = table;
        if (shared == null) {
            shared = newTable();
            table = shared;
        }
        return shared;
    }

    /** A sampler by inversion that all threads can share. It is made when it is first needed. */
    protected Sampler newTable() {
        if (support().kind() != Support.Kind.INTEGER) {
            return new QuantileTable(this);
        }
        return GuideTable.suits(this) ? GuideTable.ofIntegers(this) : oneByOne(this);
    }

    /** A sampler that asks the distribution for each draw in turn. */
    public static Sampler oneByOne(Distribution distribution) {
        return (draws, column) -> {
            double[] above = Workspace.own().scores();
            boolean plain = draws.mapping() == Draws.Mapping.ANY;
            if (!plain) {
                Coordinates.levels(draws, column, above);
            }
            for (int i = 0; i < draws.size(); i++) {
                column[i] = plain
                        ? distribution.sample(draws.side())
                        : distribution.sampleAt(column[i], above[i], draws.side());
            }
        };
    }
}
