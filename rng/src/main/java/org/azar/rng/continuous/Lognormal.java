package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Parameter;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;
import org.azar.rng.discrete.PointMass;

/** The lognormal distribution, drawn as the exponential of a normal variate. */
public final class Lognormal extends TransformedNormal {
    private final double meanlog;
    private final double sdlog;

    private Lognormal(double meanlog, double sdlog) {
        this.meanlog = meanlog;
        this.sdlog = sdlog;
    }

    public static Distribution of(double meanlog, double sdlog) {
        REAL.check("meanlog", meanlog);
        return NON_NEGATIVE.check("sdlog", sdlog) == 0
                ? new PointMass(Math.exp(meanlog))
                : new Lognormal(meanlog, sdlog);
    }

    public static Family family() {
        Parameter spread = number("sdlog", NON_NEGATIVE);
        return Family.of(
                "lognormal",
                "A positive quantity whose logarithm is normal.",
                "lognormal(meanlog = 0, sdlog = 1)",
                Form.of(number("meanlog", REAL), spread, Lognormal::of).withColumnSampler(Lognormal::sampleEach),
                Form.of(number("median", Domain.POSITIVE), spread, (median, sdlog) -> of(Math.log(median), sdlog)),
                Reparameterisations.byPositiveMoments(Lognormal::withMoments),
                Reparameterisations.byLogPercentiles(Lognormal::of));
    }

    public static Distribution withMoments(double mean, double sd) {
        double spread = NON_NEGATIVE.check("sd", sd) / Domain.POSITIVE.check("mean", mean);
        double variance = Math.log1p(spread * spread);
        return sd == 0 ? new PointMass(mean) : of(Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    private static void sampleEach(Draws draws, double[][] parameters, double[] column) {
        Normal.sampleEach(draws, parameters, column);
        ColumnMath.exp(column, column, draws.size());
    }

    @Override
    double atScore(double z) {
        return Math.exp(meanlog + sdlog * z);
    }

    @Override
    double score(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : (Math.log(x) - meanlog) / sdlog;
    }

    @Override
    public Support support() {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : StandardNormal.logDensity(score(x)) - Math.log(sdlog) - Math.log(x);
    }

    @Override
    public double mean() {
        return Math.exp(meanlog + sdlog * sdlog / 2);
    }

    @Override
    public double variance() {
        return Math.expm1(sdlog * sdlog) * mean() * mean();
    }

    @Override
    public double stopLoss(double retention) {
        double z = score(retention);
        return retention == Double.POSITIVE_INFINITY
                ? 0
                : mean() * StandardNormal.cdf(sdlog - z) - retention * StandardNormal.cdf(-z);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Heavy(Double.POSITIVE_INFINITY);
    }

    @Override
    public Sampler sampler() {
        return (draws, column) -> {
            draws.normal(column);
            Columns.affine(column, sdlog, meanlog, column, draws.size());
            ColumnMath.exp(column, column, draws.size());
        };
    }
}
