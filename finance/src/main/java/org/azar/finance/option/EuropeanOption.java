package org.azar.finance.option;

/** Pays the amount by which the price at maturity is beyond the strike. */
public record EuropeanOption(Right right, double strike, double maturity) implements Contract {
    public EuropeanOption {
        Terms.check(strike, maturity);
    }

    /** A call. The maturity is in years. */
    public static EuropeanOption call(double strike, double maturity) {
        return new EuropeanOption(Right.CALL, strike, maturity);
    }

    /** A put. The maturity is in years. */
    public static EuropeanOption put(double strike, double maturity) {
        return new EuropeanOption(Right.PUT, strike, maturity);
    }
}
