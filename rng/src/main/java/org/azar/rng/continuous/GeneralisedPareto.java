package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;
import static org.azar.rng.continuous.Reparameterisations.SCALE;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.numeric.Workspace;

/** The generalised Pareto distribution, with survival function (1 + shape x)^(-1 / shape), and so Pareto's and Lomax's. Drawn by inversion. */
public final class GeneralisedPareto extends TransformedExponential {
    private final double shape;
    /** The order from which moments are infinite, kept apart from 1 / shape so that a whole number stays whole. */
    private final double index;

    private GeneralisedPareto(double shape, double index) {
        this.shape = shape;
        this.index = index;
    }

    public static Distribution of(double shape, double scale, double location) {
        return LocationScale.checked(new GeneralisedPareto(REAL.check("shape", shape), 1 / shape), location, scale);
    }

    public static Distribution pareto(double shape, double min) {
        return LocationScale.of(withIndex(shape), NON_NEGATIVE.check("min", min), min / shape);
    }

    public static Distribution lomax(double shape, double scale) {
        return LocationScale.of(withIndex(shape), 0, NON_NEGATIVE.check("scale", scale) / shape);
    }

    private static GeneralisedPareto withIndex(double index) {
        return new GeneralisedPareto(1 / POSITIVE.check("shape", index), index);
    }

    public static Family family() {
        Form.ColumnSampler fromZero = (draws, parameters, column) -> {
            sampleStandard(draws, parameters, column);
            Columns.multiply(column, parameters[1], column, draws.size());
        };
        return Family.of(
                "gpd",
                "The distribution of excesses over a threshold, its location. A shape above 0 gives a power tail of index 1 / shape, and one below 0 an upper bound.",
                "gpd(shape = 0.2, scale = 1)",
                Form.of(number("shape", REAL), number("scale", NON_NEGATIVE), (shape, scale) -> of(shape, scale, 0))
                        .withColumnSampler(fromZero),
                Form.of(number("shape", REAL), SCALE, number("location", REAL), GeneralisedPareto::of)
                        .withColumnSampler((draws, parameters, column) -> {
                            fromZero.sample(draws, parameters, column);
                            Columns.add(column, parameters[2], column, draws.size());
                        }));
    }

    public static Family paretoFamily() {
        return Family.of(
                "pareto",
                "A power tail that starts at min, with survival function (min / x)^shape. For one that starts at 0, see lomax.",
                "pareto(shape = 2.5, min = 1)",
                Form.of(number("shape", POSITIVE), number("min", NON_NEGATIVE), GeneralisedPareto::pareto)
                        .withColumnSampler((draws, parameters, column) -> {
                            sampleLomax(draws, parameters, column);
                            Columns.add(column, parameters[1], column, draws.size());
                        }),
                Reparameterisations.byPositiveMoments((mean, sd) -> {
                    double shape = 1 + Math.hypot(1, mean / sd);
                    return pareto(shape, mean * (1 - 1 / shape));
                }),
                Reparameterisations.byLogPercentiles((location, scale) -> pareto(1 / scale, Math.exp(location))));
    }

    public static Family lomaxFamily() {
        return Family.of(
                "lomax",
                "A power tail that starts at 0, with survival function (1 + x / scale)^-shape.",
                "lomax(shape = 2.5, scale = 1)",
                Form.of(number("shape", POSITIVE), number("scale", NON_NEGATIVE), GeneralisedPareto::lomax)
                        .withColumnSampler(GeneralisedPareto::sampleLomax),
                Reparameterisations.byPositiveMoments((mean, sd) -> {
                    if (sd <= mean) {
                        throw new IllegalArgumentException(
                                "sd must be above the mean, as it is in every Lomax distribution");
                    }
                    double shape = 2 / (1 - mean / sd * (mean / sd));
                    return lomax(shape, mean * (shape - 1));
                }),
                Reparameterisations.byShapePercentiles(GeneralisedPareto::lomax, 0.01, 1e9));
    }

    private static void sampleStandard(Draws draws, double[][] shapes, double[] column) {
        Coordinates.risingExponentials(draws, column);
        bend(shapes[0], column, draws.size());
    }

    private static void sampleLomax(Draws draws, double[][] shapeAndScale, double[] column) {
        Coordinates.risingExponentials(draws, column);
        Columns.divide(column, shapeAndScale[0], column, draws.size());
        ColumnMath.expm1(column, column, draws.size());
        Columns.multiply(column, shapeAndScale[1], column, draws.size());
    }

    /** (exp(shape y) - 1) / shape, which is y at shape 0. */
    static double bend(double shape, double y) {
        return shape == 0 ? y : Math.expm1(shape * y) / shape;
    }

    static void bend(double[] shapes, double[] column, int size) {
        double[] bent = Workspace.own().first();
        Columns.multiply(column, shapes, bent, size);
        ColumnMath.expm1(bent, bent, size);
        Columns.divide(bent, shapes, bent, size);
        Columns.select(shapes, bent, column, column, size);
    }

    /** The inverse of {@link #bend}, which is infinite outside its range. */
    static double straighten(double shape, double x) {
        return shape == 0 ? x : Math.log1p(Math.max(-1, shape * x)) / shape;
    }

    static Tail tailOf(double shape, double index) {
        return shape > 0 ? new Tail.Heavy(index) : shape == 0 ? new Tail.Light(1) : Tail.thin();
    }

    @Override
    public Support support() {
        return Support.continuous(0, shape < 0 ? -1 / shape : Double.POSITIVE_INFINITY);
    }

    @Override
    public double logDensity(double x) {
        double y = straighten(shape, x);
        return x < 0 || Double.isInfinite(y) ? Double.NEGATIVE_INFINITY : -(1 + shape) * y;
    }

    @Override
    public double logSurvival(double x) {
        return -straighten(shape, Math.max(x, 0));
    }

    @Override
    double atHazard(double hazard) {
        return bend(shape, hazard);
    }

    @Override
    public double mean() {
        return shape < 1 ? 1 / (1 - shape) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance() {
        return shape < 0.5 ? mean() * mean() / (1 - 2 * shape) : Double.POSITIVE_INFINITY;
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return survival(retention) * (1 + shape * retention) / (1 - shape);
    }

    @Override
    public Tail upperTail() {
        return tailOf(shape, index);
    }

    @Override
    public Sampler sampler() {
        return Workspace.fixing(GeneralisedPareto::sampleStandard, shape);
    }
}
