package org.azar.finance.option;

import org.azar.api.distribution.Domain;

/** Pays a fixed amount if the price at maturity is beyond the strike. */
public record DigitalOption(Right right, double strike, double maturity, double cash) implements Contract {
    public DigitalOption {
        Terms.check(strike, maturity);
        Domain.NON_NEGATIVE.check("cash", cash);
    }

    /** A call that pays 1. */
    public static DigitalOption call(double strike, double maturity) {
        return new DigitalOption(Right.CALL, strike, maturity, 1);
    }

    /** A put that pays 1. */
    public static DigitalOption put(double strike, double maturity) {
        return new DigitalOption(Right.PUT, strike, maturity, 1);
    }
}
