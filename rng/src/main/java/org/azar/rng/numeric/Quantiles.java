package org.azar.rng.numeric;

import static org.azar.rng.numeric.Bracket.Midpoint.ORDINAL;

import java.util.function.DoubleUnaryOperator;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.rng.StandardNormal;

/** Finds quantiles by inverting a distribution function, in whichever tail is the smaller. */
public final class Quantiles {
    private static final int MOST_STEPS = 200;

    private final Distribution distribution;
    private final Support support;
    private final boolean upper;
    private final double probability;
    private final double logProbability;

    private Quantiles(Distribution distribution, boolean upper, double probability) {
        this.distribution = distribution;
        this.upper = upper;
        this.probability = probability;
        support = distribution.support();
        logProbability = Math.log(probability);
    }

    /**
     * The smallest x with at most this probability above it, or at least this probability up to it.
     *
     * @param guess gives a starting point from a normal score
     */
    public static double find(Distribution distribution, boolean upper, double probability, DoubleUnaryOperator guess) {
        if (!(probability > 0 && probability < 1)) {
            Support ends = distribution.support();
            double end = upper == (probability == 0) ? ends.upper() : ends.lower();
            return probability == 0 || probability == 1 ? end : Double.NaN;
        }
        var search = probability > 0.5
                ? new Quantiles(distribution, !upper, 1 - probability)
                : new Quantiles(distribution, upper, probability);
        double start = guess.applyAsDouble(StandardNormal.inverseCdf(probability) * (upper ? -1 : 1));
        return switch (search.support.kind()) {
            case CONTINUOUS -> search.newton(start);
            case INTEGER -> search.gallop(start);
            case DISCRETE, MIXED -> search.bisect();
        };
    }

    /** The quantile at a normal score. */
    public static double atScore(Distribution distribution, double z) {
        return z > 0
                ? distribution.inverseSurvival(StandardNormal.cdf(-z))
                : distribution.inverseCdf(StandardNormal.cdf(z));
    }

    /** A level that rounding has put a hair past a step of the distribution function still counts as on it. */
    private boolean isReachedAt(double x) {
        double slack = support.isDiscrete() ? 1e-14 : 0;
        return upper
                ? distribution.survival(x) <= probability * (1 + slack)
                : distribution.cdf(x) >= probability * (1 - slack);
    }

    /**
     * Newton's method on the log of the tail, kept inside a bracket. Near a finite end the steps are taken in the log of
     * the distance to it, where a power law is a straight line. A step that leaves the bracket, or fails to shrink,
     * gives way to bisection.
     */
    private double newton(double start) {
        double low = support.lower();
        double high = support.upper();
        double x = start > low && start < high ? start : ORDINAL.of(low, high);
        double lastGap = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double logTail = upper ? distribution.logSurvival(x) : distribution.logCdf(x);
            double gap = upper ? logProbability - logTail : logTail - logProbability;
            if (gap >= 0) {
                high = x;
            } else {
                low = x;
            }
            double move = -gap * Math.exp(logTail - distribution.logDensity(x));
            if (Math.abs(gap) < 1e-9 && x + move >= low && x + move <= high) {
                return x + move;
            }
            double next = curved(x, move);
            x = next > low && next < high && Math.abs(gap) < 0.7 * lastGap ? next : ORDINAL.of(low, high);
            lastGap = Math.abs(gap);
            if (x == low || x == high) {
                break;
            }
        }
        return high;
    }

    private double curved(double x, double move) {
        double end = upper ? support.upper() : support.lower();
        double pivot = Double.isFinite(end) ? end : upper ? support.lower() : support.upper();
        return Double.isFinite(pivot) ? x + (x - pivot) * Math.expm1(move / (x - pivot)) : x + move;
    }

    private double bisect() {
        double low = support.lower();
        double high = isReachedAt(low) ? low : support.upper();
        return new Bracket(low, high)
                .bisect(x -> !isReachedAt(x), ORDINAL, MOST_STEPS)
                .outside();
    }

    /** Strides away from the start in doubling steps until it passes the quantile, and then bisects. */
    private double gallop(double start) {
        double low = support.lower() - 1;
        double high = support.upper();
        double x = Math.rint(Math.max(low + 1, Math.min(high, Double.isFinite(start) ? start : 0)));
        for (double stride = 1; ; stride *= 2) {
            boolean reached = isReachedAt(x);
            high = reached ? x : high;
            low = reached ? low : x;
            double middle = Math.floor(low / 2 + high / 2);
            x = reached ? Math.max(x - stride, middle) : Math.min(x + stride, middle);
            if (high - low <= 1 || !Double.isFinite(x) || middle == low || (middle == high && Double.isFinite(high))) {
                return high;
            }
        }
    }

    /** Whether this is a probability, but for rounding. The quantile at anything else, such as a percentage, is NaN. */
    public static boolean isLevel(double p) {
        return Math.abs(p - 0.5) <= 0.5 + 1e-9;
    }
}
