package org.azar.benchmarks.triggers;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * A continuous distribution, as a formula and as its reference.
 * @param interiorStopLoss the {@link #stopLoss} at a point inside the support
 */
record Input(String family, String formula, ContinuousDistribution distribution, DoubleUnaryOperator interiorStopLoss) {
    /** The mean of max(X - t, 0). */
    double stopLoss(double t) {
        if (t <= distribution.getSupportLowerBound()) {
            return distribution.getMean() - t;
        }
        return t >= distribution.getSupportUpperBound() ? 0 : interiorStopLoss.applyAsDouble(t);
    }

    static Input normal(double mean, double sd) {
        var x = NormalDistribution.of(mean, sd);
        return new Input(
                "normal",
                Script.formula("normal(#, #)", mean, sd),
                x,
                t -> sd * sd * x.density(t) + (mean - t) * x.survivalProbability(t));
    }

    static Input lognormal(double median, double sdlog) {
        double meanlog = Math.log(median);
        return bySizeBias(
                "lognormal",
                Script.formula("lognormal(median = #, sdlog = #)", median, sdlog),
                LogNormalDistribution.of(meanlog, sdlog),
                LogNormalDistribution.of(meanlog + sdlog * sdlog, sdlog)::survivalProbability);
    }

    static Input gamma(double shape, double scale) {
        return bySizeBias(
                "gamma",
                Script.formula("gamma(shape = #, scale = #)", shape, scale),
                GammaDistribution.of(shape, scale),
                GammaDistribution.of(shape + 1, scale)::survivalProbability);
    }

    static Input exponential(double mean) {
        return new Input(
                "exponential",
                Script.formula("exponential(mean = #)", mean),
                ExponentialDistribution.of(mean),
                t -> mean * Math.exp(-t / mean));
    }

    static Input weibull(double shape, double scale) {
        var power = GammaDistribution.of(1 + 1 / shape, 1);
        return bySizeBias(
                "weibull",
                Script.formula("weibull(shape = #, scale = #)", shape, scale),
                WeibullDistribution.of(shape, scale),
                t -> power.survivalProbability(Math.pow(t / scale, shape)));
    }

    static Input uniform(double min, double max) {
        var x = UniformContinuousDistribution.of(min, max);
        return new Input(
                "uniform", Script.formula("uniform(#, #)", min, max), x, t -> x.survivalProbability(t) * (max - t) / 2);
    }

    static Input triangular(double min, double mode, double max) {
        var x = TriangularDistribution.of(min, mode, max);
        return new Input(
                "triangular",
                Script.formula("triangular(min = #, mode = #, max = #)", min, mode, max),
                x,
                t -> t >= mode
                        ? x.survivalProbability(t) * (max - t) / 3
                        : x.getMean() - t + x.cumulativeProbability(t) * (t - min) / 3);
    }

    static Input pareto(double shape, double min) {
        var x = ParetoDistribution.of(min, shape);
        return new Input(
                "pareto",
                Script.formula("pareto(shape = #, min = #)", shape, min),
                x,
                t -> x.survivalProbability(t) * t / (shape - 1));
    }

    /** The mean of X over X > t is the whole mean times the survival function of the size-biased distribution. */
    private static Input bySizeBias(
            String family, String formula, ContinuousDistribution x, DoubleUnaryOperator biasedSurvival) {
        double mean = x.getMean();
        return new Input(
                family, formula, x, t -> mean * biasedSurvival.applyAsDouble(t) - t * x.survivalProbability(t));
    }
}
