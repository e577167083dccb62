package org.azar.finance.option;

/** When a barrier or an extreme is monitored. Today's price always counts. */
public sealed interface Monitoring {
    Monitoring CONTINUOUS = new Continuous();

    /** At every instant. */
    record Continuous() implements Monitoring {}

    /** On so many evenly spaced dates, the last of which is the maturity. */
    record Discrete(int dates) implements Monitoring {
        public Discrete {
            Terms.checkDates("monitoring", dates, Contract.MOST_DATES);
        }
    }

    static Monitoring on(int dates) {
        return new Discrete(dates);
    }
}
