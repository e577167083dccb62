package org.azar.estimators.statistics;

import java.util.Optional;
import org.azar.api.result.Estimate;
import org.azar.api.run.RunSettings;

/** The widest half-width that will do, as an amount or as a share of the estimate. */
public record Target(double halfWidth, boolean relative) {
    /** So many samples that all agree are accepted as an answer, with a warning, rather than spend the budget. */
    private static final long ENOUGH_TO_AGREE = 1 << 20;

    /** That of some settings, if they have one. */
    public static Optional<Target> of(RunSettings settings) {
        return Optional.ofNullable(settings.relativeError())
                .map(share -> new Target(share, true))
                .or(() -> Optional.ofNullable(settings.absoluteError()).map(amount -> new Target(amount, false)));
    }

    /** The reading's half-width over the one wanted; infinite if it cannot be told yet. */
    public double shortfall(Reading reading, long samples) {
        Estimate estimate = reading.estimate();
        double wanted = relative ? halfWidth * Math.abs(estimate.value()) : halfWidth;
        double ratio = switch (reading.evidence()) {
            case AMPLE -> estimate.halfWidth() == 0 ? 0 : estimate.halfWidth() / wanted;
            case SCANT -> Double.NaN;
            case NONE -> samples >= ENOUGH_TO_AGREE && wanted > 0 && Double.isFinite(estimate.value()) ? 0 : Double.NaN;
        };
        return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }
}
