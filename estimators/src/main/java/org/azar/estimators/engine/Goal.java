package org.azar.estimators.engine;

import java.util.Optional;
import org.azar.api.result.Estimate;
import org.azar.api.run.Deadline;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.tally.Reading;

/**
 * When a run ends.
 *
 * @param samples the most samples to draw
 * @param isBudget whether drawing that many means falling short, rather than being done
 */
public record Goal(long samples, boolean isBudget, Optional<Target> target, Deadline deadline, double confidence) {

    /** So many samples that all agree are accepted as an answer, with a warning, rather than spend the budget. */
    private static final long ENOUGH_TO_AGREE = 1 << 20;

    /** The widest half-width that will do, as an amount or as a share of the estimate. */
    public record Target(double halfWidth, boolean relative) {
        /** The reading's half-width over the one wanted; infinite if it cannot be told yet. */
        public double shortfall(Reading reading, long samples) {
            Estimate estimate = reading.estimate();
            double wanted = relative ? halfWidth * Math.abs(estimate.value()) : halfWidth;
            double ratio = switch (reading.evidence()) {
                case AMPLE -> estimate.halfWidth() == 0 ? 0 : estimate.halfWidth() / wanted;
                case SCANT -> Double.NaN;
                case NONE ->
                    samples >= ENOUGH_TO_AGREE && wanted > 0 && Double.isFinite(estimate.value()) ? 0 : Double.NaN;
            };
            return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
        }
    }

    /** The goal of a run that starts now. */
    public static Goal of(RunSettings settings, RunControl control) {
        Optional<Target> target = Optional.ofNullable(settings.relativeError())
                .map(share -> new Target(share, true))
                .or(() -> Optional.ofNullable(settings.absoluteError()).map(amount -> new Target(amount, false)));
        Deadline deadline = Deadline.of(settings, control);
        return new Goal(settings.sampleLimit(), settings.limitIsBudget(), target, deadline, settings.confidence());
    }

    /** So many samples, however long they take. */
    public static Goal brief(long samples, double confidence) {
        return new Goal(
                samples, false, Optional.empty(), Deadline.of(RunSettings.DEFAULT, RunControl.EVERY_CORE), confidence);
    }

    /** The goal of one of several plans that run in turn: these samples, and one of so many shares of the time that is left. */
    public Goal share(long ownSamples, int ways) {
        return new Goal(ownSamples, isBudget, target, deadline.share(ways), confidence);
    }
}
