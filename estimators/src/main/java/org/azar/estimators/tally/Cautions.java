package org.azar.estimators.tally;

import java.util.Locale;
import java.util.Optional;
import org.azar.api.input.Wording;
import org.azar.api.method.Control;
import org.azar.api.result.Estimate;
import org.azar.api.result.Warning;

/** The warnings about a single output, and when each is due. */
final class Cautions {
    /** With fewer hits than this, a normal approximation means little. */
    static final int FEW = 10;

    private static final double FEWEST_EFFECTIVE = 30;
    private static final double AMPLE_EFFECTIVE = 1000;

    private static final String GET_MORE = "Raise run.samples, or use a method for rare events";

    private Cautions() {}

    static Warning noHits(String name, long paths) {
        return warning(
                "no-hits",
                "%s: the event did not happen in %s samples, which does not make it impossible. %s.",
                name,
                Wording.count(paths),
                GET_MORE);
    }

    static Warning conditionNeverHeld(String name, long paths) {
        return warning(
                "no-hits",
                "%s: its condition did not hold in any of %s samples, so there is no estimate. %s.",
                name,
                Wording.count(paths),
                GET_MORE);
    }

    static Warning noVariation(String name, long paths) {
        return warning(
                "no-hits",
                "%s: all %s samples gave the same value, so nothing bounds the effect of a rare one that differs. %s.",
                name,
                Wording.count(paths),
                GET_MORE);
    }

    static Warning fewHits(String name, long hits, long paths) {
        return warning(
                "few-hits",
                "%s rests on only %d of %s samples, so it is rough and its standard error is too. %s.",
                name,
                hits,
                Wording.count(paths),
                GET_MORE);
    }

    static Warning escaped(String name) {
        return warning(
                "unstable-weights",
                "%s: late paths of great weight moved the quantile out of the range that was kept, so there is no"
                        + " estimate. Use a proposal with a heavier tail.",
                name);
    }

    static Warning controlMean(Control control, double seen, double error) {
        return warning(
                "control-mean",
                "The control %s averages %s, with a standard error of %.2g. That and the controls before it contradict its stated mean of"
                        + " %s, so it was left out. Correct the mean, giving all its digits.",
                control.name(),
                Wording.number(seen),
                error,
                Wording.number(control.mean()));
    }

    static Optional<Warning> ofTerms(
            String name, Optional<Extremes.Shape> shape, double effectiveSize, Selection selection) {
        Layout layout = selection.layout();
        // A fitted mixture bounds an event's terms, so their variance is finite, and many of them outweigh a long tail.
        double limit = selection.isBounded() && effectiveSize > AMPLE_EFFECTIVE ? 0.7 : 0.5;
        if (layout.weighting().isLikelihoodRatio() && effectiveSize < FEWEST_EFFECTIVE) {
            return Optional.of(warning(
                    "unstable-weights",
                    "%s: the weighted samples are worth only %.0f equal ones, so the interval cannot be trusted."
                            + " Raise run.samples, or use a proposal that is nearer to what makes the output.",
                    name,
                    effectiveSize));
        }
        return shape.filter(tail -> tail.k() - tail.error() > limit && !tail.isHarmless())
                .map(tail -> layout.weighting().isLikelihoodRatio()
                        ? warning(
                                "unstable-weights",
                                "%s: a few weighted samples dominate (Pareto k %.2f, above 0.5), so the interval is"
                                        + " probably too narrow. Use a proposal with a heavier tail.",
                                name,
                                tail.k())
                        : warning(
                                "heavy-tail",
                                "%s: what it averages seems to have no finite variance (Pareto k %.2f, above 0.5), so"
                                        + " the interval is probably too narrow. Ask for a quantile, or cap the value.",
                                name,
                                tail.k()));
    }

    /** A warning if a method does worse than crude sampling by more than the noise of its replicates explains. */
    static Optional<Warning> ofGain(String name, String method, Estimate estimate, long replicates) {
        double noise = Math.max(0.15, 4 * Math.sqrt(2.0 / (double) Math.min(replicates, Layout.SECTIONS)));
        return estimate.varianceRatio() * (1 + noise) < 1
                ? Optional.of(warning(
                        "no-gain",
                        "%s: %s gives %.3g times the variance of crude sampling here. Leave run.method out, or choose"
                                + " another.",
                        name,
                        method,
                        1 / estimate.varianceRatio()))
                : Optional.empty();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more jar to ship.
    private static Warning warning(String code, String format, Object... arguments) {
        return new Warning(code, String.format(Locale.ROOT, format, arguments));
    }
}
