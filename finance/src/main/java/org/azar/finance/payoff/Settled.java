package org.azar.finance.payoff;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.azar.finance.market.Market;
import org.azar.finance.path.Timeline;

/** A contract that is paid today, as a function of today's price. */
record Settled(DoubleUnaryOperator amount) implements Product {
    @Override
    public double[] dates() {
        return new double[] {0};
    }

    @Override
    public Regularity regularity() {
        return Regularity.SMOOTH;
    }

    @Override
    public boolean isSettled() {
        return true;
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        return (draws, value, control) -> {
            Arrays.fill(value, amount.applyAsDouble(market.asset().spot()));
            Arrays.fill(control, 0);
        };
    }
}
