package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Parameter.number;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.numeric.Workspace;

/** The Weibull distribution, drawn by inversion. */
public final class Weibull extends CommonsDistribution {
    private final double shape;
    private final double scale;

    private Weibull(double shape, double scale) {
        super(WeibullDistribution.of(shape, scale), true);
        this.shape = shape;
        this.scale = scale;
    }

    public static Distribution of(double shape, double scale) {
        POSITIVE.check("shape", shape);
        return NON_NEGATIVE.check("scale", scale) == 0 ? new PointMass(0) : new Weibull(shape, scale);
    }

    public static Family family() {
        return Family.of(
                "weibull",
                "A lifetime with survival function exp(-(x / scale)^shape). A shape below 1 gives a heavy tail.",
                "weibull(shape = 1.5, scale = 10)",
                Form.of(number("shape", POSITIVE), number("scale", NON_NEGATIVE), Weibull::of)
                        .withColumnSampler(Weibull::sampleEach),
                Reparameterisations.byPositiveMoments(Weibull::withMoments),
                Reparameterisations.byLogPercentiles((location, scale) -> of(1 / scale, Math.exp(location))));
    }

    private static Distribution withMoments(double mean, double sd) {
        double wanted = Math.log1p(sd / mean * (sd / mean));
        double shape = Reparameterisations.solve(
                k -> wanted - LogGamma.value(1 + 2 / k) + 2 * LogGamma.value(1 + 1 / k), 0.02, 1e7, "mean and sd");
        return of(shape, mean / Math.exp(LogGamma.value(1 + 1 / shape)));
    }

    private static void sampleEach(Draws draws, double[][] shapeAndScale, double[] column) {
        Coordinates.risingExponentials(draws, column);
        rootAndScale(shapeAndScale[0], shapeAndScale[1], column, draws.size());
    }

    /** Turns each x into scale x^(1 / shape). */
    static void rootAndScale(double[] shapes, double[] scales, double[] column, int size) {
        ColumnMath.log(column, column, size);
        Columns.divide(column, shapes, column, size);
        ColumnMath.exp(column, column, size);
        Columns.multiply(column, scales, column, size);
    }

    @Override
    public double logSurvival(double x) {
        return -Math.pow(Math.max(x, 0) / scale, shape);
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return mean() * RegularizedGamma.Q.value(1 / shape, -logSurvival(retention));
    }

    @Override
    public Tail upperTail() {
        return shape < 1
                ? new Tail.Heavy(Double.POSITIVE_INFINITY)
                : shape == 1 ? new Tail.Light(1 / scale) : Tail.thin();
    }

    @Override
    public Sampler sampler() {
        return Workspace.fixing(Weibull::sampleEach, shape, scale);
    }
}
