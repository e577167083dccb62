package org.azar.benchmarks.triggers;

import java.util.List;
import java.util.Locale;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Warning;

/**
 * One run of a model, beside its exact answer.
 * @param warnings their codes; a run that throws has the exception here, and no estimate
 */
record Trial(
        TriggerModel model,
        Estimate estimate,
        List<String> warnings,
        boolean threw,
        String method,
        long evaluations,
        double seconds) {
    /** The relative accuracy of the references. An estimate that claims more is not held to it. */
    private static final double ACCURACY = 1e-7;

    private static final double WANTED_HALF_WIDTH = 0.05;

    /** Runs a model on one thread. */
    static Trial of(TriggerModel model, Method method) {
        long start = System.nanoTime();
        try {
            Result result = model.simulation().method(method).run(() -> 1);
            return new Trial(
                    model,
                    result.estimate(TriggerModel.OUTPUT),
                    result.warnings().stream().map(Warning::code).distinct().toList(),
                    false,
                    result.sampling().map(Sampling::method).orElse("none"),
                    result.sampling().map(Sampling::evaluations).orElse(0L),
                    secondsSince(start));
        } catch (RuntimeException e) {
            return new Trial(
                    model, Estimate.UNDEFINED, List.of(e.toString()), true, method.name(), 0, secondsSince(start));
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private double exact() {
        return model.question().exact();
    }

    /** The error in standard errors. */
    double z() {
        return (estimate.value() - exact()) / Math.max(estimate.stdError(), ACCURACY * Math.abs(exact()));
    }

    double relativeHalfWidth() {
        return estimate.halfWidth() / Math.abs(estimate.value());
    }

    boolean isQuiet() {
        return warnings.isEmpty();
    }

    /** False if there is no estimate. */
    boolean isWithin(double standardErrors) {
        return Math.abs(z()) <= standardErrors;
    }

    boolean isCovered() {
        return (estimate.low() <= exact() && exact() <= estimate.high())
                || Math.abs(estimate.value() - exact()) <= ACCURACY * Math.abs(exact());
    }

    boolean isQuietAndNarrow() {
        return isQuiet() && relativeHalfWidth() <= WANTED_HALF_WIDTH;
    }

    String line() {
        return String.format(
                Locale.ROOT,
                "%d | %s | z %.3g | half-width %.2g | %s | %s | %,d | %.2f s",
                model.number(),
                model.label(),
                z(),
                relativeHalfWidth(),
                isQuiet() ? "quiet" : String.join(", ", warnings),
                method,
                evaluations,
                seconds);
    }
}
