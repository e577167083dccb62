package org.azar.finance.option;

/** The terms of an option. Times are in years from today. Constructors throw {@link IllegalArgumentException}, naming the term. */
public sealed interface Contract
        permits EuropeanOption,
                DigitalOption,
                AsianOption,
                BarrierOption,
                LookbackOption,
                BasketOption,
                AmericanOption,
                CustomOption {
    /** The most dates on which a contract may read the price. */
    int MOST_DATES = 20_000;

    double maturity();
}
