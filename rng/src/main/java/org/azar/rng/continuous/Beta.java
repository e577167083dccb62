package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.PROBABILITY;
import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.numeric.Variates;
import org.azar.rng.numeric.Workspace;

/** The beta distribution, and the PERT distribution that stretches it between a minimum and a maximum. Drawn as G / (G + H), for gamma variates G and H. */
public final class Beta extends CommonsDistribution {
    private static final Domain INSIDE = new Domain(Double.MIN_VALUE, Math.nextDown(1.0), false, "above 0 and below 1");

    /** Below this shape a gamma variate can underflow, so the ratio is taken in logarithms. */
    private static final double TINY_SHAPE = 0.1;

    private final double alpha;
    private final double beta;

    private Beta(double alpha, double beta) {
        super(BetaDistribution.of(alpha, beta), false);
        this.alpha = alpha;
        this.beta = beta;
    }

    public static Distribution of(double alpha, double beta) {
        if (NON_NEGATIVE.check("alpha", alpha) + NON_NEGATIVE.check("beta", beta) == 0) {
            throw new IllegalArgumentException("alpha and beta cannot both be 0");
        }
        return alpha == 0 || beta == 0 ? new PointMass(alpha == 0 ? 0 : 1) : new Beta(alpha, beta);
    }

    public static Distribution pert(double min, double mode, double max) {
        Reparameterisations.checkOrder("min", min, "mode", mode);
        Reparameterisations.checkOrder("mode", mode, "max", max);
        double share = min == max ? 0 : (mode - min) / (max - min);
        return LocationScale.of(new Beta(1 + 4 * share, 5 - 4 * share), min, max - min);
    }

    public static Family family() {
        return Family.of(
                "beta",
                "A share between 0 and 1. Its mean is alpha / (alpha + beta).",
                "beta(2, 5)",
                Form.of(number("alpha", NON_NEGATIVE), number("beta", NON_NEGATIVE), Beta::of)
                        .withPositional(2)
                        .withColumnSampler(Workspace.rejecting(Beta::sampleEach)),
                Form.of(number("mean", PROBABILITY), number("sd", NON_NEGATIVE), Beta::withMoments),
                Reparameterisations.percentiles(INSIDE, Beta::withPercentiles));
    }

    public static Family pertFamily() {
        Form.ColumnSampler kernel = (draws, points, column) -> {
            double[][] shapes = {Workspace.own().second(), Workspace.own().third()};
            for (int i = 0; i < draws.size(); i++) {
                double share = (points[1][i] - points[0][i]) / (points[2][i] - points[0][i]);
                shapes[0][i] = share >= 0 && share <= 1 ? 1 + 4 * share : 1;
                shapes[1][i] = 6 - shapes[0][i];
            }
            sampleEach(draws, shapes, column);
            for (int i = 0; i < draws.size(); i++) {
                boolean ordered = points[0][i] <= points[1][i] && points[1][i] <= points[2][i];
                column[i] = ordered ? points[0][i] + (points[2][i] - points[0][i]) * column[i] : Double.NaN;
            }
        };
        return Family.of(
                "pert",
                "A smooth three-point estimate. Its mean is (min + 4 mode + max) / 6.",
                "pert(min = 2, mode = 3, max = 8)",
                Form.of(number("min", REAL), number("mode", REAL), number("max", REAL), Beta::pert)
                        .withColumnSampler(Workspace.rejecting(kernel)));
    }

    private static Distribution withMoments(double mean, double sd) {
        double most = Math.sqrt(mean * (1 - mean));
        if (sd > 0 && sd >= most) {
            throw new IllegalArgumentException(
                    "with this mean, sd must be below %s, not %s".formatted(Wording.number(most), Wording.number(sd)));
        }
        double total = most / sd * (most / sd) - 1;
        return sd == 0 ? new PointMass(mean) : of(mean * total, (1 - mean) * total);
    }

    /** For each alpha one beta puts p95 in place, and the distribution then narrows as alpha grows. */
    private static Distribution withPercentiles(double p5, double p95) {
        DoubleFunction<Distribution> pinned = alpha -> of(
                alpha,
                Reparameterisations.solve(beta -> RegularizedBeta.value(p95, alpha, beta) - 0.95, 1e-6, 1e18, "p95"));
        return pinned.apply(
                Reparameterisations.solve(alpha -> 0.05 - pinned.apply(alpha).cdf(p5), 1e-3, 1e7, "p5 and p95"));
    }

    private static void sampleEach(Draws draws, double[][] shapes, double[] column) {
        double[] other = Workspace.own().first();
        Variates.gammas(draws.side(), shapes[0], column, draws.size());
        Variates.gammas(draws.side(), shapes[1], other, draws.size());
        for (int i = 0; i < draws.size(); i++) {
            boolean tiny = shapes[0][i] < TINY_SHAPE || shapes[1][i] < TINY_SHAPE;
            column[i] = tiny ? draw(draws.side(), shapes[0][i], shapes[1][i]) : column[i] / (column[i] + other[i]);
        }
    }

    private static double draw(RandomSource random, double alpha, double beta) {
        double logOdds = Variates.logGamma(random, Math.abs(alpha)) - Variates.logGamma(random, Math.abs(beta));
        return logOdds < 0 ? Math.exp(logOdds) / (1 + Math.exp(logOdds)) : 1 / (1 + Math.exp(-logOdds));
    }

    @Override
    public double logDensity(double x) {
        if (!(x > 0 && x < 1)) {
            return super.logDensity(x);
        }
        double logScale = Math.log(alpha * beta / (alpha + beta));
        return Variates.logBinomial(alpha, alpha + beta, x) + logScale - Math.log(x) - Math.log1p(-x);
    }

    /** The log odds are nearly normal. */
    @Override
    protected double guess(double z) {
        double logOdds = Math.log(alpha / beta) + z * Math.sqrt(1 / alpha + 1 / beta);
        return 1 / (1 + Math.exp(-Math.max(-700, Math.min(30, logOdds))));
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return (mean() - retention) * survival(retention)
                + retention * (1 - retention) * density(retention) / (alpha + beta);
    }

    @Override
    public double sample(RandomSource random) {
        return draw(random, alpha, beta);
    }

    @Override
    public Sampler sampler() {
        return preferring(Workspace.fixing(Beta::sampleEach, alpha, beta));
    }
}
