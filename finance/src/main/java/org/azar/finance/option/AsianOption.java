package org.azar.finance.option;

import org.azar.api.distribution.Domain;

/**
 * An option on the average of the price.
 *
 * @param fixings the number of evenly spaced dates after the start, the last of which is the maturity
 * @param includeStart whether the price at the start is one more fixing
 */
public record AsianOption(
        Right right, double strike, double maturity, int fixings, Average average, double start, boolean includeStart)
        implements Contract {
    /** How the fixings are averaged. */
    public enum Average {
        ARITHMETIC,
        GEOMETRIC
    }

    public AsianOption {
        Terms.check(strike, maturity);
        Terms.checkDates("fixings", fixings, MOST_DATES);
        new Domain(0, maturity, false, "between 0 and the maturity").check("start", start);
    }

    /** A call on the arithmetic average, which starts today and leaves today's price out. */
    public static AsianOption call(double strike, double maturity, int fixings) {
        return new AsianOption(Right.CALL, strike, maturity, fixings, Average.ARITHMETIC, 0, false);
    }

    /** As {@link #call}, for a put. */
    public static AsianOption put(double strike, double maturity, int fixings) {
        return new AsianOption(Right.PUT, strike, maturity, fixings, Average.ARITHMETIC, 0, false);
    }

    /** This option, on the geometric average. */
    public AsianOption geometric() {
        return new AsianOption(right, strike, maturity, fixings, Average.GEOMETRIC, start, includeStart);
    }

    /** This option with its fixings after a time in years, which may itself be one. */
    public AsianOption startingAt(double time, boolean included) {
        return new AsianOption(right, strike, maturity, fixings, average, time, included);
    }
}
