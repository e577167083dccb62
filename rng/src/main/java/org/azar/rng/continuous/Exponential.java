package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Parameter.number;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.numeric.Logs;

/** The exponential distribution, drawn by the ziggurat method or by inversion. */
public final class Exponential extends TransformedExponential {
    private final double mean;

    private Exponential(double mean) {
        this.mean = mean;
    }

    public static Distribution ofMean(double mean) {
        return NON_NEGATIVE.check("mean", mean) == 0 ? new PointMass(0) : new Exponential(mean);
    }

    public static Distribution ofRate(double rate) {
        return ofMean(1 / POSITIVE.check("rate", rate));
    }

    public static Family family() {
        Form.ColumnSampler byRate = (draws, rate, column) -> {
            Coordinates.risingExponentials(draws, column);
            Columns.divide(column, rate[0], column, draws.size());
        };
        Form.ColumnSampler byMean = (draws, mean, column) -> {
            Coordinates.risingExponentials(draws, column);
            Columns.multiply(column, mean[0], column, draws.size());
        };
        return Family.of(
                "exponential",
                "A wait without memory. Its mean, or scale, is 1 / rate.",
                "exponential(rate = 0.25)",
                Form.of(number("rate", POSITIVE), Exponential::ofRate).withColumnSampler(byRate),
                Form.of(number("mean", NON_NEGATIVE), Exponential::ofMean).withColumnSampler(byMean),
                Form.of(number("scale", NON_NEGATIVE), Exponential::ofMean).withColumnSampler(byMean));
    }

    @Override
    public Support support() {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x) {
        return x < 0 ? Double.NEGATIVE_INFINITY : -x / mean - Math.log(mean);
    }

    @Override
    public double logSurvival(double x) {
        return -Math.max(x, 0) / mean;
    }

    @Override
    double atHazard(double hazard) {
        return mean * hazard;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return mean * mean;
    }

    @Override
    public double stopLoss(double retention) {
        return retention < 0 ? mean - retention : mean * survival(retention);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Light(1 / mean);
    }

    @Override
    public double logCdf(double x) {
        return Logs.complement(logSurvival(x));
    }

    @Override
    protected double finiteCumulant(double theta) {
        return -Math.log1p(-theta * mean);
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return ofMean(mean / (1 - theta * mean));
    }

    @Override
    public double sample(RandomSource random) {
        return mean * random.nextExponential();
    }

    @Override
    public Sampler sampler() {
        return (draws, column) -> {
            Coordinates.risingExponentials(draws, column);
            Columns.affine(column, mean, 0, column, draws.size());
        };
    }
}
