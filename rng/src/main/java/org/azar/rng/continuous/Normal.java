package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;
import static org.azar.rng.continuous.Reparameterisations.MEAN;
import static org.azar.rng.continuous.Reparameterisations.SD;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;
import org.azar.rng.discrete.PointMass;

/** The normal distribution, drawn by the ziggurat method or by inversion. */
public final class Normal extends TransformedNormal {
    private final double mean;
    private final double sd;

    private Normal(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
    }

    public static Distribution of(double mean, double sd) {
        REAL.check("mean", mean);
        return NON_NEGATIVE.check("sd", sd) == 0 ? new PointMass(mean) : new Normal(mean, sd);
    }

    public static Family family() {
        return Family.of(
                "normal",
                "The bell curve.",
                "normal(mean = 10, sd = 4)",
                Form.of(MEAN, SD, Normal::of).withPositional(2).withColumnSampler(Normal::sampleEach),
                Form.of(MEAN, number("variance", NON_NEGATIVE), (mean, variance) -> of(mean, Math.sqrt(variance))),
                Reparameterisations.byPercentiles(Normal::of));
    }

    static void sampleEach(Draws draws, double[][] meanAndSd, double[] column) {
        draws.normal(column);
        LocationScale.apply(meanAndSd[0], meanAndSd[1], column, draws.size());
    }

    @Override
    double atScore(double z) {
        return mean + sd * z;
    }

    @Override
    double score(double x) {
        return (x - mean) / sd;
    }

    @Override
    public Support support() {
        return Support.REAL_LINE;
    }

    @Override
    public double logDensity(double x) {
        return StandardNormal.logDensity(score(x)) - Math.log(sd);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return sd * sd;
    }

    @Override
    public double stopLoss(double retention) {
        return sd * StandardNormal.stopLoss(score(retention));
    }

    @Override
    protected double finiteCumulant(double theta) {
        return theta * (mean + theta * sd * sd / 2);
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return of(mean + theta * sd * sd, sd);
    }

    @Override
    public Sampler sampler() {
        return (draws, column) -> {
            draws.normal(column);
            Columns.affine(column, sd, mean, column, draws.size());
        };
    }
}
