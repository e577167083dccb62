package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.plugin.Family;
import org.azar.rng.numeric.NumericDistribution;
import org.azar.rng.numeric.Quantiles;

/** The Cauchy distribution, drawn by inversion. Its functions are written out because those of Commons Statistics lose the far tails. */
public final class Cauchy extends NumericDistribution {
    private static final Cauchy STANDARD = new Cauchy();

    private Cauchy() {}

    public static Distribution of(double location, double scale) {
        return LocationScale.checked(STANDARD, location, scale);
    }

    public static Family family() {
        return Family.of(
                "cauchy",
                "A bell whose tails are so heavy that it has no mean.",
                "cauchy(0, 1)",
                Form.of(number("location", REAL), number("scale", NON_NEGATIVE), Cauchy::of)
                        .withPositional(2)
                        .withColumnSampler(LocationScale.kernel(STANDARD.sampler())),
                Reparameterisations.byPercentiles(Cauchy::of));
    }

    @Override
    public Support support() {
        return Support.REAL_LINE;
    }

    @Override
    public double logDensity(double x) {
        return -Math.log(Math.PI) - (Math.abs(x) > 1e100 ? 2 * Math.log(Math.abs(x)) : Math.log1p(x * x));
    }

    @Override
    public double cdf(double x) {
        return survival(-x);
    }

    @Override
    public double survival(double x) {
        return Math.atan2(1, x) / Math.PI;
    }

    @Override
    public double inverseCdf(double p) {
        return 0 - inverseSurvival(p);
    }

    @Override
    public double inverseSurvival(double q) {
        if (q > 0.75) {
            return -inverseSurvival(1 - q);
        }
        return !Quantiles.isLevel(q)
                ? Double.NaN
                : q < 0.25 ? 1 / Math.tan(Math.PI * q) : Math.tan(Math.PI * (0.5 - q));
    }

    @Override
    public Tail lowerTail() {
        return new Tail.Heavy(1);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Heavy(1);
    }

    @Override
    protected Sampler newTable() {
        return oneByOne(this);
    }
}
