package org.azar.rng.continuous;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.RandomSource;
import org.azar.rng.Columns;
import org.azar.rng.discrete.PointMass;

/** The distribution of shift + scale X, for a continuous X and a scale above 0. */
record LocationScale(Distribution standard, double shift, double scale) implements Distribution {
    static Distribution of(Distribution standard, double shift, double scale) {
        return scale == 0
                ? new PointMass(shift)
                : shift == 0 && scale == 1 ? standard : new LocationScale(standard, shift, scale);
    }

    /** As {@link #of}, for the parameters {@code location} and {@code scale} as a user gave them. */
    static Distribution checked(Distribution standard, double location, double scale) {
        return of(standard, Domain.REAL.check("location", location), Domain.NON_NEGATIVE.check("scale", scale));
    }

    /** Applies columns of shifts and scales to a column of standard draws. */
    static void apply(double[] shifts, double[] scales, double[] column, int size) {
        Columns.multiply(column, scales, column, size);
        Columns.add(column, shifts, column, size);
    }

    /** The kernel of a family whose parameters are a location and a scale, from a sampler of its standard member. */
    static Form.ColumnSampler kernel(Sampler standard) {
        return (draws, parameters, column) -> {
            standard.sample(draws, column);
            apply(parameters[0], parameters[1], column, draws.size());
        };
    }

    private double inward(double x) {
        return (x - shift) / scale;
    }

    private double outward(double x) {
        return shift + scale * x;
    }

    private Tail rescale(Tail tail) {
        return tail instanceof Tail.Light light ? new Tail.Light(light.rate() / scale) : tail;
    }

    @Override
    public Support support() {
        return Support.continuous(
                outward(standard.support().lower()), outward(standard.support().upper()));
    }

    @Override
    public double logDensity(double x) {
        return standard.logDensity(inward(x)) - Math.log(scale);
    }

    @Override
    public double cdf(double x) {
        return standard.cdf(inward(x));
    }

    @Override
    public double survival(double x) {
        return standard.survival(inward(x));
    }

    @Override
    public double logCdf(double x) {
        return standard.logCdf(inward(x));
    }

    @Override
    public double logSurvival(double x) {
        return standard.logSurvival(inward(x));
    }

    @Override
    public double inverseCdf(double p) {
        return outward(standard.inverseCdf(p));
    }

    @Override
    public double inverseSurvival(double q) {
        return outward(standard.inverseSurvival(q));
    }

    @Override
    public double mean() {
        return outward(standard.mean());
    }

    @Override
    public double variance() {
        return scale * scale * standard.variance();
    }

    @Override
    public double stopLoss(double retention) {
        return scale * standard.stopLoss(inward(retention));
    }

    @Override
    public Tail lowerTail() {
        return rescale(standard.lowerTail());
    }

    @Override
    public Tail upperTail() {
        return rescale(standard.upperTail());
    }

    @Override
    public double cumulant(double theta) {
        return theta * shift + standard.cumulant(theta * scale);
    }

    @Override
    public Distribution tilted(double theta) {
        return new LocationScale(standard.tilted(theta * scale), shift, scale);
    }

    @Override
    public double sample(RandomSource random) {
        return outward(standard.sample(random));
    }

    @Override
    public Sampler sampler() {
        Sampler inner = standard.sampler();
        return (draws, column) -> {
            inner.sample(draws, column);
            Columns.affine(column, scale, shift, column, draws.size());
        };
    }
}
