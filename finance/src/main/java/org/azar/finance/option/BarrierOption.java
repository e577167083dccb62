package org.azar.finance.option;

import java.util.OptionalDouble;
import org.azar.api.distribution.Domain;

/**
 * An option that comes to life, or dies, when the price touches a barrier.
 *
 * @param rebate what a knock-out pays at the touch, or a knock-in at maturity if there was none
 * @param digital the fixed amount that it pays in the money, if it does not pay the difference from the strike
 */
public record BarrierOption(
        Right right,
        double strike,
        double maturity,
        Kind kind,
        double barrier,
        Monitoring monitoring,
        double rebate,
        OptionalDouble digital)
        implements Contract {
    /** The side on which the barrier lies, and what touching it does. */
    public enum Kind {
        DOWN_IN,
        DOWN_OUT,
        UP_IN,
        UP_OUT;

        /** Whether a touch brings the option to life, rather than ending it. */
        public boolean knocksIn() {
            return this == DOWN_IN || this == UP_IN;
        }

        /** 1 if the price starts above the barrier, and -1 if below. */
        public double side() {
            return this == DOWN_IN || this == DOWN_OUT ? 1 : -1;
        }
    }

    public BarrierOption {
        Terms.check(strike, maturity);
        Domain.POSITIVE.check("barrier", barrier);
        Domain.NON_NEGATIVE.check("rebate", rebate);
        digital.ifPresent(cash -> Domain.NON_NEGATIVE.check("digital", cash));
    }

    /** A barrier on an option, monitored continuously and with no rebate. */
    public static BarrierOption of(EuropeanOption option, Kind kind, double barrier) {
        OptionalDouble noCash = OptionalDouble.empty();
        return new BarrierOption(
                option.right(), option.strike(), option.maturity(), kind, barrier, Monitoring.CONTINUOUS, 0, noCash);
    }

    /** This option with the barrier monitored on so many evenly spaced dates. */
    public BarrierOption monitoredOn(int dates) {
        return new BarrierOption(right, strike, maturity, kind, barrier, Monitoring.on(dates), rebate, digital);
    }

    /** This option with an amount that a knock-out pays at the touch, or a knock-in at maturity if there was none. */
    public BarrierOption withRebate(double amount) {
        return new BarrierOption(right, strike, maturity, kind, barrier, monitoring, amount, digital);
    }

    /** This option as a digital, which pays a fixed amount if it ends in the money. */
    public BarrierOption paying(double cash) {
        return new BarrierOption(right, strike, maturity, kind, barrier, monitoring, rebate, OptionalDouble.of(cash));
    }

    /** Whether this price is at or beyond the barrier. */
    public boolean isTouchedAt(double price) {
        return kind.side() * (price - barrier) <= 0;
    }

    /** The option without its barrier. */
    public Contract unbarred() {
        return digital.isPresent()
                ? new DigitalOption(right, strike, maturity, digital.getAsDouble())
                : new EuropeanOption(right, strike, maturity);
    }
}
