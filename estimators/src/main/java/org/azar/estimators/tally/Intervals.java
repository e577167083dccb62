package org.azar.estimators.tally;

import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.azar.api.result.Estimate;
import org.azar.rng.StandardNormal;

/** The critical values and exact bounds that intervals are made of. */
final class Intervals {
    private Intervals() {}

    /** How many standard errors a two-sided interval reaches. */
    static double student(double confidence, long freedom) {
        double tail = (1 - confidence) / 2;
        if (freedom > 2000) {
            // Fisher's expansion is within 1e-6 here, and spares every long run a root search.
            double z = -StandardNormal.inverseCdf(tail);
            return z + z * (z * z + 1) / (4 * (double) freedom);
        }
        return freedom < 1 ? Double.NaN : TDistribution.of((double) freedom).inverseSurvivalProbability(tail);
    }

    /**
     * Student's interval, made longer on the side to which the sections' parts in the error are skewed, by the first term of
     * Cornish and Fisher's expansion. A sample that has missed a rare large part errs the other way, and looks steady.
     */
    static Estimate around(double value, double error, double t, double[] parts, double ratio) {
        var whole = new Linear(value, parts, 0);
        double norm = whole.norm();
        double skew = norm > 0
                ? DoubleStream.of(parts)
                        .map(part -> part / norm)
                        .map(part -> part * part * part)
                        .sum()
                : 0;
        double extra = skew * (2 * t * t + 1) / 6;
        return new Estimate(
                value,
                error,
                value - (t - Math.min(0, extra)) * error,
                value + (t + Math.max(0, extra)) * error,
                ratio);
    }

    /** The lower end of Clopper and Pearson's interval. */
    static double binomialLow(double hits, double trials, double confidence) {
        return hits == 0
                ? 0
                : BetaDistribution.of(hits, trials - hits + 1).inverseCumulativeProbability((1 - confidence) / 2);
    }

    /** The upper end of Clopper and Pearson's interval. */
    static double binomialHigh(double hits, double trials, double confidence) {
        return hits == trials
                ? 1
                : BetaDistribution.of(hits + 1, trials - hits).inverseSurvivalProbability((1 - confidence) / 2);
    }

    /** Crude sampling's variance over a run's, from the standard deviation of one crude path; NaN if it is unbounded. */
    static double varianceRatio(double crude, double error, double paths) {
        double ratio = crude / error * (crude / error) / paths;
        return Double.isFinite(ratio) ? ratio : Double.NaN;
    }
}
