package org.azar.rng.discrete;

import static org.azar.api.distribution.Domain.INTEGER;
import static org.azar.api.distribution.Parameter.number;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.StandardNormal;
import org.azar.rng.numeric.Workspace;

/** The uniform distribution on the whole numbers of an interval, drawn by inversion. */
public final class DiscreteUniform extends CountDistribution {
    private final double min;
    private final double max;
    private final double count;

    private DiscreteUniform(double min, double max) {
        this.min = min;
        this.max = max;
        count = max - min + 1;
    }

    public static Distribution of(double min, double max) {
        if (INTEGER.check("min", min) > INTEGER.check("max", max)) {
            throw new IllegalArgumentException(
                    "min (%s) must not exceed max (%s)".formatted(Wording.number(min), Wording.number(max)));
        }
        return min == max ? new PointMass(min) : new DiscreteUniform(min, max);
    }

    public static Family family() {
        return Family.of(
                "discrete_uniform",
                "Every whole number from min to max, both included, is equally likely.",
                "discrete_uniform(min = 1, max = 6)",
                Form.of(number("min", INTEGER), number("max", INTEGER), DiscreteUniform::of)
                        .withColumnSampler(DiscreteUniform::sampleEach));
    }

    private static void sampleEach(Draws draws, double[][] ends, double[] column) {
        draws.uniform(column);
        for (int i = 0; i < draws.size(); i++) {
            double count = ends[1][i] - ends[0][i] + 1;
            column[i] = count < 1 ? Double.NaN : Math.min(ends[1][i], ends[0][i] + Math.floor(count * column[i]));
        }
    }

    @Override
    public Support support() {
        return Support.integers(min, max);
    }

    @Override
    double logProbability(double k) {
        return -Math.log(count);
    }

    @Override
    double upTo(double k) {
        return (k - min + 1) / count;
    }

    @Override
    double beyond(double k) {
        return (max - k) / count;
    }

    @Override
    protected double guess(double z) {
        return min + count * StandardNormal.cdf(z);
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double variance() {
        return (count * count - 1) / 12;
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return survival(retention) * ((Math.floor(retention) + 1 + max) / 2 - retention);
    }

    @Override
    protected double finiteCumulant(double theta) {
        double size = -Math.abs(theta);
        return theta * (theta > 0 ? max : min) + Math.log(Math.expm1(count * size) / Math.expm1(size) / count);
    }

    @Override
    public Inversion inversion() {
        return Inversion.FAST;
    }

    @Override
    public Sampler sampler() {
        return Workspace.fixing(DiscreteUniform::sampleEach, min, max);
    }
}
