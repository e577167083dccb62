package org.azar.insurance.line;

import org.azar.api.distribution.Domain;

/**
 * The part of an amount above a retention, up to a limit: "30 in excess of 20" is {@code new Layer(20, 30)}.
 *
 * @param limit the most that the layer pays, which may be infinite
 */
public record Layer(double retention, double limit) {
    /** The whole of any amount. */
    public static final Layer ALL = excessOf(0);

    public Layer {
        Domain.NON_NEGATIVE.check("retention", retention);
        new Domain(0, Double.POSITIVE_INFINITY, false, "0 or more").check("limit", limit);
    }

    /** All that is above a retention, without limit. */
    public static Layer excessOf(double retention) {
        return new Layer(retention, Double.POSITIVE_INFINITY);
    }

    /** The amount at which it is used up. */
    public double top() {
        return retention + limit;
    }
}
