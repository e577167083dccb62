package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.Columns;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.numeric.NumericDistribution;
import org.azar.rng.numeric.Quantiles;

/** The uniform distribution on an interval, drawn by inversion. */
public final class Uniform extends NumericDistribution {
    private final double min;
    private final double max;

    private Uniform(double min, double max) {
        this.min = min;
        this.max = max;
    }

    public static Distribution of(double min, double max) {
        Reparameterisations.checkOrder("min", min, "max", max);
        REAL.check("max - min", max - min);
        return min == max ? new PointMass(min) : new Uniform(min, max);
    }

    public static Family family() {
        return Family.of(
                "uniform",
                "Every value between min and max is equally likely.",
                "uniform(0, 1)",
                Form.of(number("min", REAL), number("max", REAL), Uniform::of)
                        .withPositional(2)
                        .withColumnSampler(Uniform::sampleEach),
                Reparameterisations.byMoments((min, width) -> of(min, min + width)),
                Reparameterisations.byPercentiles((min, width) -> of(min, min + width)));
    }

    private static void sampleEach(Draws draws, double[][] minAndMax, double[] column) {
        draws.uniform(column);
        for (int i = 0; i < draws.size(); i++) {
            double width = minAndMax[1][i] - minAndMax[0][i];
            column[i] = width < 0 ? Double.NaN : minAndMax[0][i] + width * column[i];
        }
    }

    private double share(double length) {
        return Math.min(1, Math.max(0, length / (max - min)));
    }

    @Override
    public Support support() {
        return Support.continuous(min, max);
    }

    @Override
    public double logDensity(double x) {
        return x < min || x > max ? Double.NEGATIVE_INFINITY : -Math.log(max - min);
    }

    @Override
    public double cdf(double x) {
        return share(x - min);
    }

    @Override
    public double survival(double x) {
        return share(max - x);
    }

    @Override
    public double inverseCdf(double p) {
        return Quantiles.isLevel(p) ? Math.min(max, min + p * (max - min)) : Double.NaN;
    }

    @Override
    public double inverseSurvival(double q) {
        return Quantiles.isLevel(q) ? Math.max(min, max - q * (max - min)) : Double.NaN;
    }

    @Override
    public double mean() {
        return min + (max - min) / 2;
    }

    @Override
    public double variance() {
        return (max - min) * (max - min) / 12;
    }

    @Override
    public double stopLoss(double retention) {
        return retention <= min ? mean() - retention : survival(retention) * Math.max(max - retention, 0) / 2;
    }

    @Override
    protected double finiteCumulant(double theta) {
        double span = Math.abs(theta) * (max - min);
        return theta * (theta > 0 ? max : min) + Math.log(-Math.expm1(-span) / span);
    }

    @Override
    public Sampler sampler() {
        return (draws, column) -> {
            draws.uniform(column);
            Columns.affine(column, max - min, min, column, draws.size());
        };
    }
}
