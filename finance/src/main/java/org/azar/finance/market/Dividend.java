package org.azar.finance.market;

import org.azar.api.distribution.Domain;

/** A cash dividend, by which the price drops at its time, though not below 0. */
public record Dividend(double time, double amount) {
    public Dividend {
        Domain.POSITIVE.check("time", time);
        Domain.NON_NEGATIVE.check("amount", amount);
    }
}
