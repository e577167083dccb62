package org.azar.finance.option;

/**
 * An option that may be exercised early: today, on so many evenly spaced dates up to the maturity and, for a call, just before
 * each cash dividend.
 */
public record AmericanOption(Right right, double strike, double maturity, int exercises) implements Contract {
    private static final int MOST_EXERCISES = 1000;

    public AmericanOption {
        Terms.check(strike, maturity);
        Terms.checkDates("exercises", exercises, MOST_EXERCISES);
    }

    /** A call that may be exercised on so many evenly spaced dates, up to the maturity in years. */
    public static AmericanOption call(double strike, double maturity, int exercises) {
        return new AmericanOption(Right.CALL, strike, maturity, exercises);
    }

    /** As {@link #call}, for a put. */
    public static AmericanOption put(double strike, double maturity, int exercises) {
        return new AmericanOption(Right.PUT, strike, maturity, exercises);
    }
}
