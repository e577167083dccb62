package org.azar.rng.discrete;

import java.util.Arrays;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.rng.numeric.Quantiles;

/** The distribution of a constant, which is the degenerate limit of many families. */
public record PointMass(double value) implements Distribution {
    @Override
    public Support support() {
        return new Support(value, value, value == Math.rint(value) ? Support.Kind.INTEGER : Support.Kind.DISCRETE);
    }

    @Override
    public double logDensity(double x) {
        return x == value ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
        return x >= value ? 1 : 0;
    }

    @Override
    public double survival(double x) {
        return 1 - cdf(x);
    }

    @Override
    public double inverseCdf(double p) {
        return Quantiles.isLevel(p) ? value : Double.NaN;
    }

    @Override
    public double inverseSurvival(double q) {
        return Quantiles.isLevel(q) ? value : Double.NaN;
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    public double stopLoss(double retention) {
        return Math.max(value - retention, 0);
    }

    @Override
    public Tail lowerTail() {
        return Tail.thin();
    }

    @Override
    public Tail upperTail() {
        return Tail.thin();
    }

    @Override
    public double cumulant(double theta) {
        return theta * value;
    }

    @Override
    public Distribution tilted(double theta) {
        return this;
    }

    @Override
    public Sampler sampler() {
        return (draws, column) -> {
            if (draws.mapping() != Draws.Mapping.ANY) {
                draws.uniform(column);
            }
            Arrays.fill(column, 0, draws.size(), value);
        };
    }
}
