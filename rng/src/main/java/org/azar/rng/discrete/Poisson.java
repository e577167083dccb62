package org.azar.rng.discrete;

import static org.azar.api.distribution.Parameter.number;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.numeric.IncompleteGamma;
import org.azar.rng.numeric.Variates;
import org.azar.rng.numeric.Workspace;

/** The Poisson distribution, drawn by inversion with a guide table, or by Hormann's PTRS if the mean varies. The incomplete gamma function
 * gives its tails, so that counts need not fit an int. */
public final class Poisson extends CountDistribution {
    private static final Domain MEAN = new Domain(0, 1e15, false, "from 0 to 1e15");

    private final double mean;

    private Poisson(double mean) {
        this.mean = mean;
    }

    public static Distribution of(double mean) {
        return MEAN.check("mean", mean) == 0 ? new PointMass(0) : new Poisson(mean);
    }

    public static Family family() {
        Form.ColumnSampler kernel = Workspace.rejecting((draws, means, column) -> {
            for (int i = 0; i < draws.size(); i++) {
                column[i] = Variates.poisson(draws.side(), means[0][i]);
            }
        });
        return Family.of(
                "poisson",
                "The number of independent events in a period.",
                "poisson(3)",
                Form.of(number("mean", MEAN), Poisson::of).withPositional(1).withColumnSampler(kernel),
                Form.of(number("rate", MEAN), Poisson::of).withColumnSampler(kernel),
                Form.of(number("lambda", MEAN), Poisson::of).withColumnSampler(kernel));
    }

    @Override
    public Support support() {
        return Support.integers(0, Double.POSITIVE_INFINITY);
    }

    @Override
    double logProbability(double k) {
        return Variates.logPoisson(k, mean);
    }

    @Override
    double upTo(double k) {
        return IncompleteGamma.upper(k + 1, mean);
    }

    @Override
    double beyond(double k) {
        return IncompleteGamma.lower(k + 1, mean);
    }

    @Override
    protected double guess(double z) {
        return mean + z * Math.sqrt(mean) + (z * z - 1) / 6;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return mean;
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return (mean - retention) * survival(retention) + mean * density(Math.floor(retention));
    }

    @Override
    protected double finiteCumulant(double theta) {
        return mean * Math.expm1(theta);
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return of(mean * Math.exp(theta));
    }

    @Override
    public double sample(RandomSource random) {
        return Variates.poisson(random, mean);
    }
}
