package org.azar.rng.discrete;

import static org.azar.api.distribution.Domain.COUNT;
import static org.azar.api.distribution.Domain.PROBABILITY;
import static org.azar.api.distribution.Parameter.number;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.Relation;
import org.azar.rng.numeric.Logs;
import org.azar.rng.numeric.Variates;
import org.azar.rng.numeric.Workspace;

/** The binomial distribution, and Bernoulli's, which has one trial. Drawn by inversion with a guide table, or by Hormann's BTRS if the parameters vary. */
public final class Binomial extends CountDistribution {
    private final double n;
    private final double p;

    private Binomial(double n, double p) {
        this.n = n;
        this.p = p;
    }

    public static Distribution of(double n, double p) {
        return COUNT.check("n", n) * PROBABILITY.check("p", p) * (1 - p) == 0
                ? new PointMass(n * p)
                : new Binomial(n, p);
    }

    public static Family family() {
        return Family.of(
                "binomial",
                "The successes in n trials, each of probability p.",
                "binomial(n = 20, p = 0.3)",
                Form.of(number("n", COUNT), number("p", PROBABILITY), Binomial::of)
                        .withColumnSampler(Workspace.rejecting((draws, parameters, column) -> {
                            for (int i = 0; i < draws.size(); i++) {
                                column[i] = Variates.binomial(draws.side(), parameters[0][i], parameters[1][i]);
                            }
                        })));
    }

    public static Family bernoulliFamily() {
        return Family.of(
                "bernoulli",
                "1 with probability p, and otherwise 0.",
                "bernoulli(0.3)",
                Form.of(number("p", PROBABILITY), p -> of(1, p))
                        .withPositional(1)
                        .withColumnSampler(Binomial::sampleTrials));
    }

    private static void sampleTrials(Draws draws, double[][] p, double[] column) {
        Coordinates.levels(draws, Workspace.own().first(), column);
        Columns.compare(column, Relation.LESS_OR_EQUAL, p[0], column, draws.size());
    }

    @Override
    public Support support() {
        return Support.integers(0, n);
    }

    @Override
    double logProbability(double k) {
        return k == 0 ? n * Math.log1p(-p) : k == n ? n * Math.log(p) : Variates.logBinomial(k, n, p);
    }

    @Override
    double upTo(double k) {
        return RegularizedBeta.complement(p, k + 1, n - k);
    }

    @Override
    double beyond(double k) {
        return RegularizedBeta.value(p, k + 1, n - k);
    }

    @Override
    public double mean() {
        return n * p;
    }

    @Override
    public double variance() {
        return n * p * (1 - p);
    }

    @Override
    protected double finiteStopLoss(double retention) {
        double k = Math.floor(retention);
        return (mean() - retention) * survival(k) + (n - k) * p * density(k);
    }

    @Override
    protected double finiteCumulant(double theta) {
        return n * Logs.sum(Math.log1p(-p), Math.log(p) + theta);
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return of(n, p / (p + (1 - p) * Math.exp(-theta)));
    }

    @Override
    public double sample(RandomSource random) {
        return Variates.binomial(random, n, p);
    }

    @Override
    public Sampler sampler() {
        return n == 1 ? Workspace.fixing(Binomial::sampleTrials, p) : super.sampler();
    }
}
