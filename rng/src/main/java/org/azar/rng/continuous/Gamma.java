package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Parameter.number;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.numeric.IncompleteGamma;
import org.azar.rng.numeric.Variates;
import org.azar.rng.numeric.Workspace;

/** The gamma distribution, and the chi-squared distribution that is a case of it. Drawn by Marsaglia and Tsang's rejection method. */
public final class Gamma extends CommonsDistribution {
    private final double shape;
    private final double scale;

    private Gamma(double shape, double scale) {
        super(GammaDistribution.of(shape, scale), false);
        this.shape = shape;
        this.scale = scale;
    }

    public static Distribution of(double shape, double scale) {
        boolean vanishes = NON_NEGATIVE.check("shape", shape) == 0;
        return NON_NEGATIVE.check("scale", scale) == 0 || vanishes ? new PointMass(0) : new Gamma(shape, scale);
    }

    public static Distribution chiSquared(double df) {
        return of(NON_NEGATIVE.check("df", df) / 2, 2);
    }

    public static Family family() {
        Form.ColumnSampler byRate = (draws, shapeAndRate, column) -> {
            Variates.gammas(draws.side(), shapeAndRate[0], column, draws.size());
            Columns.divide(column, shapeAndRate[1], column, draws.size());
        };
        return Family.of(
                "gamma",
                "A positive, skewed quantity with a light tail. Its mean is shape * scale, or shape / rate.",
                "gamma(shape = 2, scale = 1.5)",
                Form.of(number("shape", NON_NEGATIVE), number("scale", NON_NEGATIVE), Gamma::of)
                        .withColumnSampler(Workspace.rejecting(Gamma::sampleEach)),
                Form.of(number("shape", NON_NEGATIVE), number("rate", POSITIVE), (shape, rate) -> of(shape, 1 / rate))
                        .withColumnSampler(Workspace.rejecting(byRate)),
                Reparameterisations.byPositiveMoments((mean, sd) -> of(mean / sd * (mean / sd), sd / mean * sd)),
                Reparameterisations.byShapePercentiles(Gamma::of, 0.01, 1e12));
    }

    public static Family chiSquaredFamily() {
        Form.ColumnSampler kernel = (draws, df, column) -> {
            double[] shapes = Workspace.own().first();
            Columns.affine(df[0], 0.5, 0, shapes, draws.size());
            Variates.gammas(draws.side(), shapes, column, draws.size());
            Columns.affine(column, 2, 0, column, draws.size());
        };
        return Family.of(
                "chi_squared",
                "The sum of df squared standard normals.",
                "chi_squared(df = 4)",
                Form.of(number("df", NON_NEGATIVE), Gamma::chiSquared).withColumnSampler(Workspace.rejecting(kernel)));
    }

    private static void sampleEach(Draws draws, double[][] shapeAndScale, double[] column) {
        Variates.gammas(draws.side(), shapeAndScale[0], column, draws.size());
        Columns.multiply(column, shapeAndScale[1], column, draws.size());
    }

    @Override
    public double logDensity(double x) {
        return x > 0 && x < Double.POSITIVE_INFINITY && x / scale > 0
                ? Variates.logPoisson(shape, x / scale) + Math.log(shape) - Math.log(x)
                : super.logDensity(x);
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : x / scale == Double.POSITIVE_INFINITY ? 1 : IncompleteGamma.lower(shape, x / scale);
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : x / scale == Double.POSITIVE_INFINITY ? 0 : IncompleteGamma.upper(shape, x / scale);
    }

    /** Wilson and Hilferty's cube, or the power law near zero where that is larger. */
    @Override
    protected double guess(double z) {
        double cube = shape * Math.pow(1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape)), 3);
        double power = Math.exp((StandardNormal.logCdf(z) + LogGamma.value(shape + 1)) / shape);
        return Math.max(Double.MIN_NORMAL, scale * Math.max(cube, power));
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return (mean() - retention) * survival(retention) + scale * retention * density(retention);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Light(1 / scale);
    }

    @Override
    protected double finiteCumulant(double theta) {
        return -shape * Math.log1p(-theta * scale);
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return of(shape, scale / (1 - theta * scale));
    }

    @Override
    public double sample(RandomSource random) {
        return scale * Variates.gamma(random, shape);
    }

    @Override
    public Sampler sampler() {
        return preferring(Workspace.fixing(Gamma::sampleEach, shape, scale));
    }
}
