package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;
import static org.azar.rng.continuous.Reparameterisations.SCALE;

import org.apache.commons.numbers.gamma.LogGamma;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.numeric.NumericDistribution;
import org.azar.rng.numeric.Workspace;

/** The generalised extreme value distribution, exp(-(1 + shape x)^(-1 / shape)), and the Gumbel distribution, its limit at shape 0. Drawn by inversion. */
public final class ExtremeValue extends NumericDistribution {
    private static final double EULER = 0.5772156649015329;

    /** Closer to shape 0 than this, the formulas for the moments cancel, and they are integrated instead. */
    private static final double NEARLY_GUMBEL = 1e-3;

    private final double shape;

    private ExtremeValue(double shape) {
        this.shape = shape;
    }

    public static Distribution of(double location, double scale, double shape) {
        return LocationScale.checked(new ExtremeValue(REAL.check("shape", shape)), location, scale);
    }

    public static Family family() {
        return Family.of(
                "gev",
                "The distribution of a maximum. A shape above 0 gives a power tail of index 1 / shape, and one below 0 an upper bound.",
                "gev(location = 0, scale = 1, shape = 0.1)",
                Form.of(number("location", REAL), SCALE, number("shape", REAL), ExtremeValue::of)
                        .withColumnSampler((draws, parameters, column) -> {
                            sampleGumbel(draws, column);
                            GeneralisedPareto.bend(parameters[2], column, draws.size());
                            LocationScale.apply(parameters[0], parameters[1], column, draws.size());
                        }));
    }

    public static Family gumbelFamily() {
        return Family.of(
                "gumbel",
                "The distribution of the maximum of light-tailed values.",
                "gumbel(location = 0, scale = 1)",
                Reparameterisations.locationAndScale(
                        (location, scale) -> of(location, scale, 0), ExtremeValue::sampleGumbel));
    }

    private static void sampleGumbel(Draws draws, double[] column) {
        Coordinates.fallingExponentials(draws, column);
        ColumnMath.log(column, column, draws.size());
        Columns.affine(column, -1, 0, column, draws.size());
    }

    @Override
    public Support support() {
        return Support.continuous(
                shape > 0 ? -1 / shape : Double.NEGATIVE_INFINITY, shape < 0 ? -1 / shape : Double.POSITIVE_INFINITY);
    }

    @Override
    public double logDensity(double x) {
        double y = GeneralisedPareto.straighten(shape, x);
        return Double.isInfinite(y) ? Double.NEGATIVE_INFINITY : -(1 + shape) * y - Math.exp(-y);
    }

    @Override
    public double logCdf(double x) {
        return -Math.exp(-GeneralisedPareto.straighten(shape, x));
    }

    @Override
    public double cdf(double x) {
        return Math.exp(logCdf(x));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(logCdf(x));
    }

    @Override
    public double inverseCdf(double p) {
        return GeneralisedPareto.bend(shape, -Math.log(-Math.log(p)));
    }

    @Override
    public double inverseSurvival(double q) {
        return GeneralisedPareto.bend(shape, -Math.log(-Math.log1p(-q)));
    }

    @Override
    public double mean() {
        if (shape == 0) {
            return EULER;
        }
        return shape >= 1 || Math.abs(shape) < NEARLY_GUMBEL
                ? super.mean()
                : Math.expm1(LogGamma.value(1 - shape)) / shape;
    }

    @Override
    public double variance() {
        if (shape == 0) {
            return Math.PI * Math.PI / 6;
        }
        return shape >= 0.5 || Math.abs(shape) < NEARLY_GUMBEL
                ? super.variance()
                : (Math.exp(LogGamma.value(1 - 2 * shape)) - Math.exp(2 * LogGamma.value(1 - shape))) / (shape * shape);
    }

    /** With t = -log F(r), this is (lower incomplete gamma(1 - shape, t) - t^-shape (1 - F(r))) / shape. */
    @Override
    protected double finiteStopLoss(double retention) {
        double t = -logCdf(retention);
        if (t > 40) {
            return mean() - retention;
        }
        // Its series in t, arranged in positive terms, does not divide by the shape.
        double sum = 0;
        double term = 1;
        double excess = 0;
        for (int n = 1; n < 150; n++) {
            term *= t / n;
            excess += (1 + shape * excess) / (n - shape);
            sum += term * excess;
        }
        return sum == 0 ? 0 : sum * Math.exp(-t - shape * Math.log(t));
    }

    @Override
    public Tail lowerTail() {
        return shape < -1 ? new Tail.Heavy(Double.POSITIVE_INFINITY) : shape == -1 ? new Tail.Light(1) : Tail.thin();
    }

    @Override
    public Tail upperTail() {
        return GeneralisedPareto.tailOf(shape, 1 / shape);
    }

    @Override
    protected double finiteCumulant(double theta) {
        return shape == 0 ? LogGamma.value(1 - theta) : super.finiteCumulant(theta);
    }

    @Override
    public Sampler sampler() {
        return Workspace.fixing(
                (draws, shapes, column) -> {
                    sampleGumbel(draws, column);
                    GeneralisedPareto.bend(shapes[0], column, draws.size());
                },
                shape);
    }
}
