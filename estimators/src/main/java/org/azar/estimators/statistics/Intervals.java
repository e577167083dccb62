package org.azar.estimators.statistics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.azar.api.result.Estimate;
import org.azar.rng.StandardNormal;

/** The critical values and exact bounds that intervals are made of. */
public final class Intervals {
    /** With fewer hits or misses than this, independent trials get the {@link #binomial} interval. */
    public static final int EXACT_BELOW = 50;

    private Intervals() {}

    /** How many standard errors a two-sided interval reaches. */
    public static double student(double confidence, double freedom) {
        double tail = (1 - confidence) / 2;
        if (freedom > 2000) {
            // Fisher's expansion is within 1e-6 here, and spares every long run a root search.
            double z = -StandardNormal.inverseCdf(tail);
            return z + z * (z * z + 1) / (4 * freedom);
        }
        return freedom < 1 ? Double.NaN : TDistribution.of(freedom).inverseSurvivalProbability(tail);
    }

    /**
     * Student's interval, made longer on the side to which the sections' parts in the error are skewed, by the first term of
     * Cornish and Fisher's expansion. A sample that has missed a rare large part errs the other way, and looks steady.
     */
    public static Estimate around(double value, double error, double t, double[] parts, double ratio) {
        return around(value, error, t, new Linear(value, parts, 0).skewness(), ratio);
    }

    /** As {@link #around(double, double, double, double[], double)}, given the skewness of the estimate. */
    public static Estimate around(double value, double error, double t, double skewness, double ratio) {
        double extra = skewness * (2 * t * t + 1) / 6;
        double low = value - (t - Math.min(0, extra)) * error;
        return new Estimate(value, error, low, value + (t + Math.max(0, extra)) * error, ratio);
    }

    /** A proportion in Clopper and Pearson's exact interval. */
    public static Estimate binomial(double hits, double trials, double error, double confidence) {
        double tail = (1 - confidence) / 2;
        double misses = trials - hits;
        double low = hits == 0 ? 0 : BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(tail);
        double high = misses == 0 ? 1 : BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(tail);
        return new Estimate(hits / trials, error, low, high, Double.NaN);
    }

    /** The difference of two estimates whose errors may add up, as bounds do. */
    public static Estimate difference(Estimate from, Estimate taken) {
        double value = from.value() - taken.value();
        double error = from.stdError() + taken.stdError();
        return new Estimate(value, error, from.low() - taken.high(), from.high() - taken.low(), Double.NaN);
    }

    /** The estimate, with its interval cut back to the values that it can take. */
    public static Estimate within(Estimate estimate, double least, double most) {
        DoubleUnaryOperator cut = x -> Math.max(least, Math.min(most, x));
        return new Estimate(
                cut.applyAsDouble(estimate.value()),
                estimate.stdError(),
                cut.applyAsDouble(estimate.low()),
                cut.applyAsDouble(estimate.high()),
                estimate.varianceRatio());
    }

    /** Crude sampling's variance over a run's, from the standard deviation of one crude path; NaN if it is unbounded. */
    public static double varianceRatio(double crude, double error, double paths) {
        double ratio = crude / error * (crude / error) / paths;
        return Double.isFinite(ratio) ? ratio : Double.NaN;
    }
}
