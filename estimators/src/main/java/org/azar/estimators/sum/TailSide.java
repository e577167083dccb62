package org.azar.estimators.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.distribution.Tilts;

/** One side of the event: sign * sum &gt; sign * threshold. Each estimator gives a column whose mean is its probability. */
record TailSide(Distribution term, int terms, double sign, double threshold) {
    /** A hazard beyond this has a probability that a double cannot hold. */
    private static final double LARGEST_HAZARD = 660;

    boolean isHeavy() {
        return (sign > 0 ? term.upperTail() : term.lowerTail()) instanceof Tail.Heavy;
    }

    boolean isImpossible() {
        double bound = sign > 0 ? term.support().upper() : term.support().lower();
        return sign * threshold >= sign * terms * bound;
    }

    Optional<SumTail.Deviation> deviation() {
        double each = threshold / terms;
        if (isHeavy()) {
            return Optional.empty();
        }
        if (isImpossible()) {
            return Optional.of(new SumTail.Deviation(0, Double.POSITIVE_INFINITY));
        }
        double tilt = sign * (each - term.mean()) > 0 ? Tilts.toMean(List.of(term), each) : 0;
        return Optional.of(new SumTail.Deviation(tilt, tilt * each - term.cumulant(tilt)));
    }

    boolean holds(double sum) {
        return sign * sum > sign * threshold;
    }

    /** The probability that a term is strictly beyond x on this side. */
    double beyond(double x) {
        return sign > 0 ? term.survival(x) : term.cdf(Math.nextDown(x));
    }

    /** Draws the terms under a tilt, and counts the sums that pass a test. */
    Supplier<Summand> tilted(double theta, DoublePredicate event) {
        Distribution tilted = term.tilted(theta);
        double logScale = terms * term.cumulant(theta);
        return () -> {
            Summand sum = Summand.sumOf(tilted, terms);
            return (draws, column) -> {
                sum.fill(draws, column);
                for (int path = 0; path < draws.size(); path++) {
                    column[path] = event.test(column[path]) ? Math.exp(logScale - theta * column[path]) : 0;
                }
            };
        };
    }

    Supplier<Summand> tilted() {
        return tilted(deviation().orElseThrow().tilt(), this::holds);
    }

    Supplier<Summand> byLargestTerm() {
        return () -> new AsmussenKroeseEstimator(this);
    }

    /** The hazard of the threshold for one term: minus the log of its probability of passing alone. */
    double hazard() {
        return Math.min(LARGEST_HAZARD, -Math.log(beyond(threshold)));
    }

    boolean isOppositeHeavy() {
        return (sign > 0 ? term.lowerTail() : term.upperTail()) instanceof Tail.Heavy;
    }

    /** Turns probabilities of being passed on this side into normal scores. */
    void toScores(double[] column, int size) {
        for (int path = 0; path < size; path++) {
            column[path] = Math.max(1e-290, Math.min(column[path], 1 - 1e-16));
        }
        ColumnMath.inverseNormal(column, column, size);
        Columns.affine(column, -sign, 0, column, size);
    }

    /**
     * Juneja and Shahabuddin (2002). A term's hazard, minus the log of its probability of being passed, is a standard exponential;
     * the twist lowers its rate. The delayed twist does so only past the threshold's share for one term, and for one term in n.
     */
    Supplier<Summand> twisted(boolean delayed) {
        double whole = hazard();
        double delay = delayed ? Math.min(whole, -Math.log(beyond(threshold / terms))) : 0;
        double rate = Math.min(1, delayed ? 1 / (whole - delay) : terms / whole);
        double share = Math.max(Math.exp(-delay), 1.0 / terms);
        return () -> new Twist(delay, rate, share);
    }

    /** With probability {@code share}, a hazard is the delay plus an exponential of the given rate; otherwise it is as usual below the delay. */
    private final class Twist implements Summand {
        private final double delay;
        private final double rate;
        private final double share;
        private final Distribution.Sampler sampler = term.sampler();
        private final double[] next = new double[Draws.CAPACITY];
        private final double[] logWeights = new double[Draws.CAPACITY];

        Twist(double delay, double rate, double share) {
            this.delay = delay;
            this.rate = rate;
            this.share = share;
        }

        @Override
        public void fill(Draws draws, double[] sum) {
            Arrays.fill(sum, 0);
            Arrays.fill(logWeights, 0);
            double early = -Math.expm1(-delay) / (1 - share);
            double logEarly = Math.log(early);
            double logLate = -delay - Math.log(share * rate);
            for (int i = 0; i < terms; i++) {
                draws.uniform(next);
                for (int path = 0; path < draws.size(); path++) {
                    double u = next[path];
                    double late = u < share ? -Math.log(u / share) / rate : 0;
                    next[path] = u < share ? Math.exp(-delay - late) : 1 - (1 - u) * early;
                    logWeights[path] += u < share ? logLate - (1 - rate) * late : logEarly;
                }
                toScores(next, draws.size());
                sampler.sample(Coordinates.atScores(next, draws), next);
                Columns.add(sum, next, sum, draws.size());
            }
            for (int path = 0; path < draws.size(); path++) {
                sum[path] = holds(sum[path]) ? Math.exp(logWeights[path]) : 0;
            }
        }
    }
}
