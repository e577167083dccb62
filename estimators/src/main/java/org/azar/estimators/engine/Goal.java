package org.azar.estimators.engine;

import java.util.Optional;
import java.util.OptionalLong;
import org.azar.api.result.Estimate;
import org.azar.api.run.RunSettings;
import org.azar.estimators.tally.Reading;

/**
 * When a run ends.
 *
 * @param samples the most samples to draw
 * @param isBudget whether drawing that many means falling short, rather than being done
 * @param deadline the {@link System#nanoTime} at which to give up
 */
public record Goal(long samples, boolean isBudget, Optional<Target> target, OptionalLong deadline, double confidence) {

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
    public static Goal of(RunSettings settings) {
        Optional<Target> target = Optional.ofNullable(settings.relativeError())
                .map(share -> new Target(share, true))
                .or(() -> Optional.ofNullable(settings.absoluteError()).map(amount -> new Target(amount, false)));
        Double seconds = settings.maxSeconds();
        OptionalLong deadline = seconds == null
                ? OptionalLong.empty()
                : OptionalLong.of(System.nanoTime() + (long) (Math.min(seconds, 1e9) * 1e9));
        return new Goal(settings.sampleLimit(), settings.limitIsBudget(), target, deadline, settings.confidence());
    }

    /** So many samples, however long they take. */
    public static Goal brief(long samples, double confidence) {
        return new Goal(samples, false, Optional.empty(), OptionalLong.empty(), confidence);
    }

    /** The goal of one of several plans that run in turn: these samples, and one of so many shares of the time that is left. */
    public Goal share(long ownSamples, int ways) {
        long now = System.nanoTime();
        OptionalLong own = deadline.isEmpty() ? deadline : OptionalLong.of(now + (deadline.getAsLong() - now) / ways);
        return new Goal(ownSamples, isBudget, target, own, confidence);
    }

    public boolean isOverdue() {
        return deadline.isPresent() && System.nanoTime() - deadline.getAsLong() > 0;
    }
}
