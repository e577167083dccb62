package org.azar.estimators.statistics;

import java.util.Optional;
import org.azar.api.result.Estimate;
import org.azar.estimators.statistics.Finding.Kind;

/**
 * What stands behind one estimate, and the first reason to doubt it. The factories say when each {@link Finding} is due.
 *
 * @param hits the independent terms that differ from the usual one; the count may stop at a few thousand
 * @param largest the size of the largest term
 */
public record Diagnostics(long hits, double largest, Optional<Finding> finding) {
    /** With fewer hits than this, a normal approximation means little. */
    public static final int FEW = 10;

    /** Those of a value that is known to be exact. */
    public static final Diagnostics EXACT = new Diagnostics(FEW, 0, Optional.empty());

    private static final double FEWEST_EFFECTIVE_WEIGHTS = 30;
    private static final double AMPLE_EFFECTIVE_WEIGHTS = 1000;
    private static final double FEWEST_EFFECTIVE_STEPS = 100;
    private static final double FEWEST_EXCURSIONS = 20;

    /** So many are needed if the innovations seem to have no fourth moment, without which a queue's mean wait has no finite variance. */
    private static final double FEWEST_HEAVY_EXCURSIONS = 200;

    /** Those of an estimate that has no term to show. */
    public static Diagnostics empty(Kind kind) {
        return new Diagnostics(0, 0, found(kind, 0));
    }

    /**
     * Those of an average of independent terms.
     *
     * @param count all the terms, of which {@code hits} are not 0
     * @param norm the root of the sum of squares that makes the estimate's error, in the terms' units
     */
    public static Diagnostics of(Extremes terms, long count, long hits, double norm) {
        return new Diagnostics(hits, terms.largest(), Optional.empty())
                .or(hits < FEW, Kind.FEW_HITS, (double) Math.max(hits, 1))
                .orHeavy(terms.shape(count, hits), 0.5, Kind.HEAVY_TAIL)
                .or(terms.isDominated(norm), Kind.DOMINATED, 0);
    }

    /**
     * As {@link #of}, for terms that are weighted by likelihood ratios.
     *
     * @param bounded whether a fitted mixture bounds the terms, so that many of them outweigh a long tail
     */
    public static Diagnostics ofWeighted(
            Extremes terms, long count, long hits, double norm, double effectiveSize, boolean bounded) {
        boolean ample = effectiveSize > AMPLE_EFFECTIVE_WEIGHTS;
        return new Diagnostics(hits, terms.largest(), Optional.empty())
                .or(hits < FEW, Kind.FEW_HITS, (double) Math.max(hits, 1))
                .or(effectiveSize < FEWEST_EFFECTIVE_WEIGHTS, Kind.UNEVEN_WEIGHTS, effectiveSize)
                .orHeavy(
                        terms.shape(count, hits),
                        bounded && ample ? 0.7 : 0.5,
                        ample ? Kind.LONG_TAILED_WEIGHTS : Kind.HEAVY_WEIGHTS)
                .or(terms.isDominated(norm), ample ? Kind.LONG_TAILED_WEIGHTS : Kind.DOMINATED, 0);
    }

    /**
     * Those of an average along chains, whose hits come in runs.
     *
     * @param steps the estimate step by step, which shows the tail of what it averages
     * @param innovations what is new at each step, which shows a heavy tail that the slow decay of large values hides
     * @param batches the estimate by batches of steps that are long enough to be nearly independent
     * @param excursions the number of independent hits that would give the same relative error; infinite unless hits are rare
     */
    public static Diagnostics ofChains(
            Linear steps, double[] innovations, Linear batches, double effectiveSize, double excursions) {
        Extremes terms = Extremes.of(steps.parts());
        Optional<Extremes.Shape> shocks = Extremes.of(innovations).shape(innovations.length);
        boolean heavy = shocks.isPresent() && shocks.get().k() - shocks.get().error() > 0.25;
        return new Diagnostics(terms.count(), terms.largest(), Optional.empty())
                .orHeavy(terms.shape(steps.parts().length), 0.5, Kind.HEAVY_TAIL)
                .orHeavy(shocks, 0.5, Kind.HEAVY_TAIL)
                .or(excursions < (heavy ? FEWEST_HEAVY_EXCURSIONS : FEWEST_EXCURSIONS), Kind.FEW_EXCURSIONS, 0)
                .or(effectiveSize < FEWEST_EFFECTIVE_STEPS, Kind.SLOW_MIXING, FEWEST_EFFECTIVE_STEPS)
                .or(terms.isDominated(steps.norm()), Kind.DOMINATED, 0)
                // Excursions differ so much in size that only a far larger share of them is telling.
                .or(Extremes.of(batches.parts()).carry(2, 0.85, batches.norm()), Kind.DOMINATED, 0);
    }

    /** These, or a finding that a method does worse than crude sampling by more than the noise of its replicates explains. */
    public Diagnostics orNoGain(Estimate estimate, long replicates) {
        double noise = Math.max(0.15, 4 * Math.sqrt(2.0 / (double) replicates));
        return or(estimate.varianceRatio() * (1 + noise) < 1, Kind.NO_GAIN, 1 / estimate.varianceRatio());
    }

    /** These, once their finding has been looked into and found harmless. */
    public Diagnostics cleared() {
        return new Diagnostics(hits, largest, Optional.empty());
    }

    /** Whether the finding is of this kind. */
    public boolean is(Kind kind) {
        return finding.isPresent() && finding.get().kind() == kind;
    }

    private Diagnostics orHeavy(Optional<Extremes.Shape> shape, double limit, Kind kind) {
        return shape.map(tail -> or(tail.k() - tail.error() > limit && !tail.isHarmless(), kind, tail.k()))
                .orElse(this);
    }

    private Diagnostics or(boolean due, Kind kind, double figure) {
        return due && finding.isEmpty() ? new Diagnostics(hits, largest, found(kind, figure)) : this;
    }

    private static Optional<Finding> found(Kind kind, double figure) {
        return Optional.of(new Finding(kind, figure));
    }
}
