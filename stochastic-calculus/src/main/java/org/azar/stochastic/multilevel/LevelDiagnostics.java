package org.azar.stochastic.multilevel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.estimators.statistics.DiagnosedResult;
import org.azar.estimators.statistics.Diagnostics;
import org.azar.estimators.statistics.Finding;

/**
 * Judges each level of one output by what it could do to the whole sum, so that rare corrections pass where they are negligible.
 *
 * @param error the standard error of the sum
 * @param tolerance the half-width against which an unseen correction is measured
 */
record LevelDiagnostics(List<Level> levels, DiagnosedResult.Id output, double error, double tolerance) {
    /** By the rule of three, a correction that was not seen in n samples may have a probability of 3 / n. */
    private static final double UNSEEN = 3;

    /** The share of the tolerance that unseen corrections may take. */
    private static final double UNSEEN_SHARE = 0.2;

    /** A correction needs more hits than a mean does, since the bias is extrapolated from it. */
    private static final int AMPLE_CORRECTIONS = 50;

    /** The share of the sum's variance that one term must have, for its level's heavy tail or its own size to matter. */
    private static final double TAIL_SHARE = 0.02;

    private static final double DOMINANT_SHARE = 0.25;

    /** That of the coarsest level that has one. */
    Optional<Finding> finding() {
        Stream<Finding> found =
                IntStream.range(0, levels.size()).mapToObj(this::finding).flatMap(Optional::stream);
        Diagnostics coarsest = levels.get(0).last().of(output);
        return found.findFirst().or(() -> coarsest.finding().filter(last -> last.kind() == Finding.Kind.NO_GAIN));
    }

    /** Whether more samples of a level would settle a doubt. */
    boolean isScant(int level) {
        return finding(level)
                .map(Finding::kind)
                .filter(kind -> kind != Finding.Kind.HEAVY_TAIL && !kind.isOfWeights())
                .isPresent();
    }

    private Optional<Finding> finding(int index) {
        Level level = levels.get(index);
        long hits = level.hits(output);
        if (hits >= (index == 0 ? Diagnostics.FEW : AMPLE_CORRECTIONS)) {
            return level.diagnostics(output).stream()
                    .filter(run -> matters(run, level))
                    .flatMap(run -> run.finding().stream())
                    .findFirst();
        }
        if (index == 0) {
            return hits == 0
                    ? level.last().of(output).finding()
                    : Optional.of(new Finding(Finding.Kind.FEW_HITS, (double) hits));
        }
        return UNSEEN * largestTerm(index) / (double) level.samples() > UNSEEN_SHARE * tolerance
                ? Optional.of(new Finding(Finding.Kind.FEW_CORRECTIONS, 0))
                : Optional.empty();
    }

    private boolean matters(Diagnostics run, Level level) {
        double share = Math.pow(run.largest() / (double) level.samples() / error, 2);
        return run.hits() >= Diagnostics.FEW
                && !run.is(Finding.Kind.NO_GAIN)
                && share > (run.is(Finding.Kind.DOMINATED) ? DOMINANT_SHARE : TAIL_SHARE);
    }

    /** That of a level, and of those before it as far as one that has many hits. */
    private double largestTerm(int index) {
        Level level = levels.get(index);
        double own = level.diagnostics(output).stream()
                .mapToDouble(Diagnostics::largest)
                .max()
                .orElseThrow();
        return index == 0 || level.hits(output) >= Diagnostics.FEW ? own : Math.max(own, largestTerm(index - 1));
    }
}
