package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Parameter.number;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.numeric.Logs;
import org.azar.rng.numeric.Workspace;

/** The Burr XII distribution, with survival function (1 + x^c)^-k, and the log-logistic distribution, which has k = 1. Drawn by inversion. */
public final class Burr extends TransformedExponential {
    private final double c;
    private final double k;

    private Burr(double c, double k) {
        this.c = c;
        this.k = k;
    }

    public static Distribution of(double c, double k, double scale) {
        return LocationScale.of(
                new Burr(POSITIVE.check("c", c), POSITIVE.check("k", k)), 0, NON_NEGATIVE.check("scale", scale));
    }

    public static Distribution loglogistic(double shape, double scale) {
        return of(POSITIVE.check("shape", shape), 1, scale);
    }

    public static Family family() {
        return Family.of(
                "burr",
                "A flexible distribution of losses, with survival function (1 + (x / scale)^c)^-k. Its tail index is c * k.",
                "burr(c = 2, k = 1.5, scale = 1)",
                Form.of(number("c", POSITIVE), number("k", POSITIVE), number("scale", NON_NEGATIVE), Burr::of)
                        .withColumnSampler(Burr::sampleEach));
    }

    public static Family loglogisticFamily() {
        return Family.of(
                "loglogistic",
                "A positive quantity whose logarithm is logistic. Its median is its scale, and its tail index its shape.",
                "loglogistic(shape = 3, scale = 1)",
                Form.of(number("shape", POSITIVE), number("scale", NON_NEGATIVE), Burr::loglogistic)
                        .withColumnSampler((draws, parameters, column) -> {
                            Coordinates.risingExponentials(draws, column);
                            ColumnMath.expm1(column, column, draws.size());
                            Weibull.rootAndScale(parameters[0], parameters[1], column, draws.size());
                        }),
                Reparameterisations.byLogPercentiles((location, scale) -> loglogistic(1 / scale, Math.exp(location))));
    }

    /** The draw is (exp(y) - 1)^(1 / c) for y = E / k, taken as exp(y / c) (1 - exp(-y))^(1 / c) so as not to overflow. */
    private static void sampleEach(Draws draws, double[][] parameters, double[] column) {
        int size = draws.size();
        double[] growth = Workspace.own().first();
        Coordinates.risingExponentials(draws, growth);
        Columns.divide(growth, parameters[1], growth, size);
        Columns.affine(growth, -1, 0, column, size);
        ColumnMath.expm1(column, column, size);
        Columns.affine(column, -1, 0, column, size);
        Weibull.rootAndScale(parameters[0], parameters[2], column, size);
        Columns.divide(growth, parameters[0], growth, size);
        ColumnMath.exp(growth, growth, size);
        Columns.multiply(column, growth, column, size);
    }

    @Override
    double atHazard(double hazard) {
        return Math.exp((hazard / k + Logs.complement(-hazard / k)) / c);
    }

    private double moment(int order) {
        return order < c * k ? k * Math.exp(LogBeta.value(k - order / c, 1 + order / c)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Support support() {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x) {
        return x <= 0 || Double.isInfinite(x)
                ? Double.NEGATIVE_INFINITY
                : Math.log(c * k) + (c - 1) * Math.log(x) + (1 + 1 / k) * logSurvival(x);
    }

    @Override
    public double logSurvival(double x) {
        return x <= 0 ? 0 : -k * Logs.sum(0, c * Math.log(x));
    }

    @Override
    public double mean() {
        return moment(1);
    }

    @Override
    public double variance() {
        return c * k > 2 ? moment(2) - mean() * mean() : Double.POSITIVE_INFINITY;
    }

    @Override
    protected double finiteStopLoss(double retention) {
        double power = Math.pow(retention, c);
        return mean()
                * (power < 1
                        ? RegularizedBeta.complement(power / (1 + power), 1 / c, k - 1 / c)
                        : RegularizedBeta.value(1 / (1 + power), k - 1 / c, 1 / c));
    }

    @Override
    public Tail upperTail() {
        return new Tail.Heavy(c * k);
    }

    @Override
    public Sampler sampler() {
        return Workspace.fixing(Burr::sampleEach, c, k, 1);
    }
}
