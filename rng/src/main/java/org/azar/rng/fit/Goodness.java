package org.azar.rng.fit;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.azar.api.distribution.Distribution;

/**
 * How far a fitted distribution is from its observations.
 *
 * @param kolmogorovSmirnov the widest gap between the two distribution functions
 * @param andersonDarling a squared gap that weighs the tails most; NaN for counts
 * @param pValue that of Pearson's test on cells of about equal probability, less a degree of freedom for each fitted
 *     parameter; NaN if there are too few cells
 */
public record Goodness(double kolmogorovSmirnov, double andersonDarling, double pValue) {
    private static final double FEWEST_EXPECTED = 5;

    static Goodness of(Distribution distribution, Observations data, int parameters) {
        boolean discrete = distribution.support().isDiscrete();
        double n = data.size();
        double gap = 0;
        double weighted = 0;
        double before = 0;
        for (int i = 0; i < data.distinct(); i++) {
            double after = before + data.count(i);
            double p = distribution.cdf(data.value(i));
            gap = Math.max(
                    gap, Math.max(after / n - p, (discrete ? distribution.cdf(data.value(i) - 1) : p) - before / n));
            // A fitted bound sits on an observation, where a tail's probability is exactly 0.
            double logBelow = p > 0 ? Math.log(p) : Math.log(0.5 / n);
            double logFar = p < 0.999 ? Math.log1p(-p) : distribution.logSurvival(data.value(i));
            double logAbove =
                    p < 0.999 || data.value(i) < distribution.support().upper() ? logFar : Math.log(0.5 / n);
            double ranks = after * after - before * before;
            weighted += ranks * logBelow + (2 * n * data.count(i) - ranks) * logAbove;
            before = after;
        }
        return new Goodness(gap, discrete ? Double.NaN : -n - weighted / n, pearson(distribution, data, parameters));
    }

    private static double pearson(Distribution distribution, Observations data, int parameters) {
        double n = data.size();
        int wanted = (int) Math.min(n / FEWEST_EXPECTED, 2 * Math.pow(n, 0.4));
        double statistic = 0;
        double reached = 0;
        int cells = 0;
        int next = 0;
        for (int cell = 1; cell <= wanted; cell++) {
            double edge = cell == wanted ? Double.POSITIVE_INFINITY : distribution.inverseCdf((double) cell / wanted);
            double level = cell == wanted ? 1 : distribution.cdf(edge);
            if (cell < wanted && Math.min(level - reached, 1 - level) * n < 0.99 * FEWEST_EXPECTED) {
                continue;
            }
            double seen = 0;
            while (next < data.distinct() && data.value(next) <= edge) {
                seen += data.count(next++);
            }
            statistic += Math.pow(seen - n * (level - reached), 2) / (n * (level - reached));
            reached = level;
            cells++;
        }
        int freedom = cells - 1 - parameters;
        return freedom < 1 ? Double.NaN : ChiSquaredDistribution.of(freedom).survivalProbability(statistic);
    }
}
