package org.azar.rng.discrete;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Parameter.number;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.Coordinates;
import org.azar.rng.numeric.Variates;
import org.azar.rng.numeric.Workspace;

/** The negative binomial distribution, of the failures before the r-th success, and the geometric, of the trials up to the first.
 * Drawn by inversion, or as a gamma mixture of Poisson counts if the parameters vary. */
public final class NegativeBinomial extends CountDistribution {
    private static final Domain SUCCESS_PROBABILITY = new Domain(Double.MIN_NORMAL, 1, false, "above 0 and at most 1");

    private final double r;
    private final double p;
    /** 1 for the geometric distribution, which counts its success too; otherwise 0. */
    private final double first;

    private NegativeBinomial(double r, double p, double first) {
        this.r = r;
        this.p = p;
        this.first = first;
    }

    public static Distribution of(double r, double p) {
        return of(NON_NEGATIVE.check("r", r), p, 0);
    }

    public static Distribution geometric(double p) {
        return of(1, p, 1);
    }

    private static Distribution of(double r, double p, double first) {
        return SUCCESS_PROBABILITY.check("p", p) == 1 || r == 0
                ? new PointMass(first)
                : new NegativeBinomial(r, p, first);
    }

    public static Family family() {
        return Family.of(
                "negative_binomial",
                "The failures before the r-th success, from 0: a count that varies more than Poisson's. r need not be whole.",
                "negative_binomial(r = 3, p = 0.4)",
                Form.of(number("r", NON_NEGATIVE), number("p", SUCCESS_PROBABILITY), NegativeBinomial::of)
                        .withColumnSampler(Workspace.rejecting((draws, parameters, column) -> {
                            Variates.gammas(draws.side(), parameters[0], column, draws.size());
                            for (int i = 0; i < draws.size(); i++) {
                                column[i] = Variates.poisson(
                                        draws.side(), column[i] * (1 - parameters[1][i]) / parameters[1][i]);
                            }
                        })),
                Form.of(number("mean", NON_NEGATIVE), number("r", POSITIVE), (mean, r) -> of(r, r / (r + mean))),
                Form.of(number("mean", POSITIVE), number("sd", POSITIVE), (mean, sd) -> withMoments(mean, sd * sd)),
                Form.of(number("mean", POSITIVE), number("variance", POSITIVE), NegativeBinomial::withMoments));
    }

    public static Family geometricFamily() {
        return Family.of(
                "geometric",
                "The trials up to and including the first success, from 1. Its mean is 1 / p.",
                "geometric(p = 0.2)",
                Form.of(number("p", SUCCESS_PROBABILITY), NegativeBinomial::geometric)
                        .withColumnSampler(NegativeBinomial::sampleTrials),
                Form.of(number("mean", new Domain(1, 1e300, false, "1 or more")), mean -> geometric(1 / mean)));
    }

    private static Distribution withMoments(double mean, double variance) {
        if (variance < mean * (1 - 1e-12)) {
            throw new IllegalArgumentException("the variance (%s) must be at least the mean (%s)"
                    .formatted(Wording.number(variance), Wording.number(mean)));
        }
        return variance < mean * (1 + 1e-12) ? Poisson.of(mean) : of(mean * mean / (variance - mean), mean / variance);
    }

    private static void sampleTrials(Draws draws, double[][] p, double[] column) {
        Coordinates.risingExponentials(draws, column);
        for (int i = 0; i < draws.size(); i++) {
            column[i] = Math.max(1, Math.ceil(-column[i] / Math.log1p(-p[0][i])));
        }
    }

    @Override
    public Support support() {
        return Support.integers(first, Double.POSITIVE_INFINITY);
    }

    @Override
    double logProbability(double k) {
        double failures = k - first;
        return r == 1 || failures == 0
                ? r * Math.log(p) + failures * Math.log1p(-p)
                : Math.log(r / (r + failures)) + Variates.logBinomial(r, r + failures, p);
    }

    @Override
    double upTo(double k) {
        return RegularizedBeta.value(p, r, k - first + 1);
    }

    @Override
    double beyond(double k) {
        return RegularizedBeta.complement(p, r, k - first + 1);
    }

    @Override
    public double mean() {
        return first + r * (1 - p) / p;
    }

    @Override
    public double variance() {
        return r * (1 - p) / (p * p);
    }

    @Override
    protected double finiteStopLoss(double retention) {
        double k = Math.floor(retention);
        return (mean() - retention) * survival(k) + (r + k - first) * (1 - p) / p * density(k);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Light(-Math.log1p(-p));
    }

    @Override
    protected double finiteCumulant(double theta) {
        return first * theta - r * Math.log1p(-(1 - p) / p * Math.expm1(theta));
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return of(r, -Math.expm1(Math.log1p(-p) + theta), first);
    }

    @Override
    public double sample(RandomSource random) {
        return first + Variates.poisson(random, Variates.gamma(random, r) * (1 - p) / p);
    }

    @Override
    protected Sampler newTable() {
        return first == 1 && p < 1e-3 ? Workspace.fixing(NegativeBinomial::sampleTrials, p) : super.newTable();
    }
}
