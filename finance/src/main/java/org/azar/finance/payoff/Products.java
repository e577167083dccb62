package org.azar.finance.payoff;

import java.util.OptionalDouble;
import org.azar.finance.market.Market;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.BasketOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.CustomOption;
import org.azar.finance.option.DigitalOption;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.option.LookbackOption;

/** Finds the product of a contract. */
public final class Products {
    private Products() {}

    /** Throws {@link IllegalArgumentException} if the contract does not suit the market. */
    public static Product of(Contract contract, Market market) {
        int assets = market.assets().size();
        if (contract instanceof CustomOption option) {
            return new Custom(option, market);
        }
        if (contract instanceof BasketOption option) {
            if (option.weights().size() != assets) {
                throw new IllegalArgumentException("expected a weight for each of the " + assets + " assets, but found "
                        + option.weights().size());
            }
            return new Basket(option);
        }
        if (assets > 1) {
            throw new IllegalArgumentException("this contract is on one asset, but the market has " + assets
                    + "; for several, use a basket or a custom payoff");
        }
        if (contract instanceof BarrierOption option) {
            return !option.isTouchedAt(market.asset().spot())
                    ? new Barrier(option)
                    : option.kind().knocksIn() ? of(option.unbarred(), market) : new Settled(spot -> option.rebate());
        }
        if (contract instanceof AsianOption option) {
            return new Asian(option, true);
        }
        if (contract instanceof LookbackOption option) {
            return new Lookback(option);
        }
        if (contract instanceof AmericanOption option) {
            return new American(option, ExerciseRule.AT_MATURITY);
        }
        if (contract instanceof DigitalOption option) {
            return new Vanilla(option.right(), option.strike(), option.maturity(), OptionalDouble.of(option.cash()));
        }
        var option = (EuropeanOption) contract;
        return new Vanilla(option.right(), option.strike(), option.maturity(), OptionalDouble.empty());
    }
}
