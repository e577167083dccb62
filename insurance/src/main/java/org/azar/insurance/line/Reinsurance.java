package org.azar.insurance.line;

import java.util.Comparator;
import java.util.List;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;

/**
 * A programme of reinsurance, whose parts apply in this order.
 *
 * @param perClaim layers on each claim
 * @param aggregate layers on the year's recoveries under those, or on the year's total if there are none
 * @param quotaShare the share that is ceded of whatever is then left
 */
public record Reinsurance(List<Layer> perClaim, List<Layer> aggregate, double quotaShare) {
    /** No cover, to which the {@code with} methods add. */
    public static final Reinsurance NONE = new Reinsurance(List.of(), List.of(), 0);

    /** Throws {@link IllegalArgumentException} if two layers overlap. */
    public Reinsurance {
        perClaim = stacked(perClaim);
        aggregate = stacked(aggregate);
        Domain.PROBABILITY.check("the quota share", quotaShare);
    }

    private static List<Layer> stacked(List<Layer> layers) {
        List<Layer> sorted = layers.stream()
                .sorted(Comparator.comparingDouble(Layer::retention))
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).retention() < sorted.get(i - 1).top() * (1 - 1e-12)) {
                String pair = Wording.number(sorted.get(i - 1).retention()) + " and "
                        + Wording.number(sorted.get(i).retention());
                throw new IllegalArgumentException(
                        "the layers in excess of " + pair + " overlap, so a loss would be recovered twice");
            }
        }
        return sorted;
    }

    /** This cover with layers on each payment, which must not overlap. */
    public Reinsurance withPerClaim(Layer... layers) {
        return new Reinsurance(List.of(layers), aggregate, quotaShare);
    }

    /** This cover with layers on the year's recoveries, or on its total if there is no cover per claim. */
    public Reinsurance withAggregate(Layer... layers) {
        return new Reinsurance(perClaim, List.of(layers), quotaShare);
    }

    /** This cover, ceding a share from 0 to 1 of what the layers leave. */
    public Reinsurance withQuotaShare(double share) {
        return new Reinsurance(perClaim, aggregate, share);
    }
}
