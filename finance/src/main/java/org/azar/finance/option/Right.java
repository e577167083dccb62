package org.azar.finance.option;

/** Whether an option gains from a high price or a low one. */
public enum Right {
    CALL,
    PUT;

    /** 1 for a call and -1 for a put. */
    public double sign() {
        return this == CALL ? 1 : -1;
    }

    /** What exercise at this price pays, which is never negative. */
    public double payoff(double price, double strike) {
        return Math.max(sign() * (price - strike), 0);
    }
}
