package org.azar.finance.option;

import java.util.OptionalDouble;

/**
 * An option on an extreme of the price from today. With a strike, a call is on the highest price and a put on the lowest.
 * Without one, a call buys at the lowest price and a put sells at the highest.
 */
public record LookbackOption(Right right, OptionalDouble strike, double maturity, Monitoring monitoring)
        implements Contract {
    public LookbackOption {
        Terms.check(strike.orElse(0), maturity);
    }

    /** An option whose strike is the path's extreme. The maturity is in years. */
    public static LookbackOption floating(Right right, double maturity, Monitoring monitoring) {
        return new LookbackOption(right, OptionalDouble.empty(), maturity, monitoring);
    }

    /** An option on the path's extreme, at a given strike. The maturity is in years. */
    public static LookbackOption fixed(Right right, double strike, double maturity, Monitoring monitoring) {
        return new LookbackOption(right, OptionalDouble.of(strike), maturity, monitoring);
    }

    /** 1 if it rests on the highest price, and -1 if on the lowest. */
    public double side() {
        return strike.isPresent() ? right.sign() : -right.sign();
    }
}
