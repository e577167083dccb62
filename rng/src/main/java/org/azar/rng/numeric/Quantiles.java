package org.azar.rng.numeric;

import static org.azar.rng.numeric.Bracket.Midpoint.ORDINAL;

import java.util.function.DoubleUnaryOperator;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.rng.StandardNormal;

/** Finds the quantiles of a law from its distribution function, in whichever tail is the smaller. */
public final class Quantiles {
    private static final int MOST_STEPS = 200;

    private final Distribution law;
    private final Support support;
    private final boolean upper;
    private final double chance;
    private final double logChance;

    private Quantiles(Distribution law, boolean upper, double chance) {
        this.law = law;
        this.upper = upper;
        this.chance = chance;
        support = law.support();
        logChance = Math.log(chance);
    }

    /**
     * The smallest x with at most this chance above it, or at least this chance up to it.
     *
     * @param guess gives a starting point from a normal score
     */
    public static double find(Distribution law, boolean upper, double chance, DoubleUnaryOperator guess) {
        if (!(chance > 0 && chance < 1)) {
            return chance == 0 || chance == 1
                    ? (upper == (chance == 0)
                            ? law.support().upper()
                            : law.support().lower())
                    : Double.NaN;
        }
        var search = chance > 0.5 ? new Quantiles(law, !upper, 1 - chance) : new Quantiles(law, upper, chance);
        double start = guess.applyAsDouble(StandardNormal.inverseCdf(chance) * (upper ? -1 : 1));
        return switch (search.support.kind()) {
            case CONTINUOUS -> search.newton(start);
            case INTEGER -> search.gallop(start);
            case DISCRETE, MIXED -> search.bisect();
        };
    }

    /** The quantile at a normal score. */
    public static double atScore(Distribution law, double z) {
        return z > 0 ? law.inverseSurvival(StandardNormal.cdf(-z)) : law.inverseCdf(StandardNormal.cdf(z));
    }

    /** A level that rounding has put a hair past a step of the distribution function still counts as on it. */
    private boolean isReachedAt(double x) {
        double slack = support.isDiscrete() ? 1e-14 : 0;
        return upper ? law.survival(x) <= chance * (1 + slack) : law.cdf(x) >= chance * (1 - slack);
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
            double logTail = upper ? law.logSurvival(x) : law.logCdf(x);
            double gap = upper ? logChance - logTail : logTail - logChance;
            if (gap >= 0) {
                high = x;
            } else {
                low = x;
            }
            double move = -gap * Math.exp(logTail - law.logDensity(x));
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
