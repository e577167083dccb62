package org.azar.estimators.sum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.model.Draws;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;

/**
 * Asmussen and Kroese (2006): n times the probability that the last term is the most extreme and takes the sum past the
 * threshold, given the others. Terms that tie for most extreme share that role equally.
 *
 * <p>Most of its variance comes from a second large term, which a run may never see, so that its interval would be too
 * narrow. Half of the paths therefore have one term's hazard rate twisted, and the weight applies to the estimator's
 * distance from a typical value.
 */
final class AsmussenKroeseEstimator implements Summand {
    private static final double TWISTED_SHARE = 0.5;

    private final TailSide side;
    private final int others;
    private final double rate;
    private final double typical;
    private final boolean atoms;
    private final Distribution.Sampler sampler;
    private final double[] next = new double[Draws.CAPACITY];
    private final double[] work = new double[Draws.CAPACITY];
    private final double[] ratios = new double[Draws.CAPACITY];
    /** The most extreme of the other terms, times the side's sign, and how many share that value. */
    private final double[] most = new double[Draws.CAPACITY];

    private final double[] ties = new double[Draws.CAPACITY];

    AsmussenKroeseEstimator(TailSide side) {
        this.side = side;
        others = side.terms() - 1;
        rate = Math.min(1, 2 / side.hazard());
        atoms = side.term().support().kind() != Support.Kind.CONTINUOUS;
        sampler = side.term().sampler();
        double trimmedMean = IntStream.range(0, 256)
                .mapToDouble(i -> side.term().inverseCdf((i + 0.5) / 256))
                .average()
                .orElseThrow();
        double largest = side.sign() > 0
                ? side.term().inverseSurvival(1.0 / side.terms())
                : side.term().inverseCdf(1.0 / side.terms());
        typical = probability(others * trimmedMean, side.sign() * largest, 1);
    }

    @Override
    public void fill(Draws draws, double[] sum) {
        int size = draws.size();
        Arrays.fill(sum, 0);
        Arrays.fill(ratios, 0);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < others; i++) {
            drawTerm(draws, i == 0);
            Columns.add(sum, next, sum, size);
            Columns.affine(next, side.sign(), 0, next, size);
            for (int path = 0; atoms && path < size; path++) {
                ties[path] = next[path] > most[path] ? 1 : ties[path] + (next[path] == most[path] ? 1 : 0);
            }
            Columns.max(most, next, most, size);
        }
        for (int path = 0; path < size; path++) {
            // The estimator is symmetric in the others, so the twisted term counts as any one of them.
            double weight = others == 0 ? 1 : 1 / (1 - TWISTED_SHARE + TWISTED_SHARE * rate * ratios[path] / others);
            sum[path] = typical + weight * (probability(sum[path], most[path], ties[path]) - typical);
        }
    }

    private void drawTerm(Draws draws, boolean twisted) {
        int size = draws.size();
        Coordinates.risingExponentials(draws, next);
        if (twisted) {
            draws.uniform(work);
            for (int path = 0; path < size; path++) {
                next[path] /= work[path] < TWISTED_SHARE ? rate : 1;
            }
        }
        Columns.affine(next, 1 - rate, 0, work, size);
        ColumnMath.exp(work, work, size);
        Columns.add(ratios, work, ratios, size);
        Columns.affine(next, -1, 0, next, size);
        ColumnMath.exp(next, next, size);
        // Where both tails are heavy, the hazard is that of either, and a coin picks which.
        boolean both = side.isOppositeHeavy();
        Columns.affine(next, both ? 0.5 : 1, 0, next, size);
        side.toScores(next, size);
        if (both) {
            draws.uniform(work);
            for (int path = 0; path < size; path++) {
                next[path] *= Math.signum(work[path] - 0.5);
            }
        }
        sampler.sample(Coordinates.atScores(next, draws), next);
    }

    private double probability(double sum, double mostExtreme, double tied) {
        double sign = side.sign();
        double extreme = sign * mostExtreme;
        double probability = side.beyond(sign * Math.max(mostExtreme, sign * (side.threshold() - sum)));
        if (atoms && others > 0 && side.holds(sum + extreme)) {
            probability += (side.beyond(Math.nextAfter(extreme, -sign * Double.MAX_VALUE)) - side.beyond(extreme))
                    / (tied + 1);
        }
        return side.terms() * probability;
    }
}
