package org.azar.stochastic.multilevel;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.rng.StandardNormal;
import org.azar.rng.numeric.Bracket;

/** The sum over the levels for one quantity, with its sampling error and the bias that the finest level leaves. */
record TelescopingSum(List<Level> levels, Function<Result, Estimate> pick) {
    double value() {
        return levels.stream().mapToDouble(level -> level.mean(pick)).sum();
    }

    double error() {
        return levels.stream().mapToDouble(level -> level.error(pick)).reduce(0, Math::hypot);
    }

    /** The corrections that would follow, as a geometric series whose order is fitted and kept between 1/2 and 1. */
    double bias() {
        int last = levels.size() - 1;
        double fitted = Math.log(size(1) / size(last)) / Math.log(2) / (last - 1);
        double ratio = Math.pow(2, fitted > 0.5 ? Math.min(1, fitted) : 0.5);
        return Math.max(size(last), size(last - 1) / ratio) / (ratio - 1);
    }

    private double size(int level) {
        return Math.abs(levels.get(level).mean(pick));
    }

    /** The samples of a level that give this standard error at the least cost (Giles, 2008). */
    double samplesFor(Level level, double error) {
        double total = levels.stream()
                .mapToDouble(each -> each.spread(pick) * Math.sqrt(each.steps()))
                .sum();
        return total == 0 ? 0 : level.spread(pick) / Math.sqrt(level.steps()) * total / (error * error);
    }

    /** The interval holds the truth with this confidence if the bias is as large as it is put. */
    Estimate estimate(double confidence) {
        double error = error();
        double bias = bias();
        DoublePredicate falls = reach ->
                StandardNormal.cdf((reach - bias) / error) - StandardNormal.cdf((-reach - bias) / error) < confidence;
        double high = new Bracket(bias, bias + 10 * error)
                .bisect(falls, Bracket.Midpoint.ARITHMETIC, error > 0 ? 50 : 0)
                .outside();
        return new Estimate(value(), error, value() - high, value() + high, Double.NaN);
    }
}
