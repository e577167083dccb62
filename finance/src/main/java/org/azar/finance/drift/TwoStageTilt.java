package org.azar.finance.drift;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.azar.api.model.Draws;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.option.Right;
import org.azar.finance.path.Shocks;
import org.azar.finance.path.Timeline;

/**
 * Drives the log price towards a knock-in's barrier, and from the touch towards its strike, at the one speed that covers both legs
 * by the maturity (Boyle, Broadie and Glasserman, 1997). A leg that the price would cover unaided is left alone.
 */
public final class TwoStageTilt implements Proposal {
    private final Timeline timeline;
    private final double volatility;
    private final double natural;
    private final double side;
    private final double distance;

    /** The drifts of the log price per year, before the touch and after it. */
    private final double before;

    private final double after;

    /** The contract must raise no {@link #objection}. */
    public TwoStageTilt(Contract contract, Market market, Timeline timeline) {
        var option = (BarrierOption) asBarrier(contract);
        this.timeline = timeline;
        volatility = market.asset().volatility().today();
        natural = market.rate() - market.asset().dividendYield() - volatility * volatility / 2;
        side = option.kind().side();
        distance = side * Math.log(market.asset().spot() / option.barrier());
        double sign = option.right().sign();
        double onward = option.strike() > 0 ? Math.max(0, sign * Math.log(option.strike() / option.barrier())) : 0;
        double speed = (distance + onward) / timeline.maturity();
        before = -side * Math.max(speed, -side * natural);
        after = onward > 0 ? sign * Math.max(speed, sign * natural) : natural;
    }

    /** Why it cannot serve a contract, if it cannot. */
    public static Optional<String> objection(Contract contract, Market market) {
        if (!(asBarrier(contract) instanceof BarrierOption option
                        && option.kind().knocksIn())
                || option.isTouchedAt(market.asset().spot())) {
            return Optional.of(
                    "it is for a knock-in whose barrier has not been touched, or a lookback that is out of the money");
        }
        if (option.monitoring() instanceof Monitoring.Continuous) {
            return Optional.of(
                    "under continuous monitoring the probability of a touch is computed, not sampled; use optimal-drift");
        }
        if (option.rebate() > 0) {
            return Optional.of("it leads away from the paths that pay the rebate; price the rebate by itself");
        }
        return market.asset().volatility() instanceof Volatility.Heston
                ? Optional.of("it needs a constant volatility")
                : Optional.empty();
    }

    /** A lookback with a strike pays on the paths that would knock in at that strike. */
    private static Contract asBarrier(Contract contract) {
        if (!(contract instanceof LookbackOption option) || option.strike().orElse(0) == 0) {
            return contract;
        }
        double strike = option.strike().getAsDouble();
        BarrierOption.Kind kind = option.side() > 0 ? BarrierOption.Kind.UP_IN : BarrierOption.Kind.DOWN_IN;
        Right right = option.right();
        OptionalDouble noCash = OptionalDouble.empty();
        return new BarrierOption(right, strike, option.maturity(), kind, strike, option.monitoring(), 0, noCash);
    }

    @Override
    public int scratchColumns() {
        return 2;
    }

    @Override
    public void move(Shocks shocks, Draws draws, double[][] scratch, double[] logWeights) {
        double[] gaps = scratch[0];
        double[] drifts = scratch[1];
        Arrays.fill(gaps, distance);
        Arrays.fill(drifts, before);
        Arrays.fill(logWeights, 0);
        for (int step = 0; step < timeline.steps(); step++) {
            double root = Math.sqrt(timeline.length(step));
            double perDrift = root / volatility;
            double[] column = shocks.column(step);
            for (int path = 0; path < shocks.size(); path++) {
                double shift = (drifts[path] - natural) * perDrift;
                logWeights[path] -= shift * (column[path] + shift / 2);
                column[path] += shift;
                gaps[path] += side * root * (natural * root + volatility * column[path]);
            }
            for (int path = 0; timeline.isWatched(step) && path < shocks.size(); path++) {
                drifts[path] = gaps[path] <= 0 ? after : drifts[path];
            }
        }
    }
}
