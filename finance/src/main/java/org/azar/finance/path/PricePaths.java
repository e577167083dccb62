package org.azar.finance.path;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.azar.api.model.Draws;
import org.azar.finance.analytic.Black;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.stochastic.process.GeometricBrownian;
import org.azar.stochastic.process.Heston;
import org.azar.stochastic.process.NamedProcess;

/**
 * Moves a batch of log prices along a timeline, under the risk-neutral measure. Each step takes {@link #factors} normal coordinates.
 * Where an asset is not lognormal, a lognormal <em>shadow</em> follows the same shocks, so that controls have known means. An
 * instance belongs to one thread.
 */
public final class PricePaths {
    /** A price that a dividend has wiped out stays at this, so that it has a logarithm. */
    private static final double WORTHLESS = 1e-200;

    private final Market market;
    private final Market shadowMarket;
    private final Timeline timeline;
    private final double[][] loadings;
    private final double[][] shocks;
    private final double[][] logs;
    private final double[][] shadows;
    private final double[] work = new double[Draws.CAPACITY];
    private final double[] variance = new double[Draws.CAPACITY];
    private final double[] varianceBefore = new double[Draws.CAPACITY];
    private final Map<Double, NamedProcess.Stepper> steppers = new HashMap<>();
    private int step;

    public PricePaths(Market market, Timeline timeline) {
        this.market = market;
        this.timeline = timeline;
        shadowMarket = shadowOf(market, timeline);
        loadings = market.loadings();
        shocks = new double[factors(market)][Draws.CAPACITY];
        logs = new double[market.assets().size()][Draws.CAPACITY];
        shadows = isLognormal(market, timeline) ? logs : new double[logs.length][Draws.CAPACITY];
    }

    public static int factors(Market market) {
        return market.asset().volatility() instanceof Volatility.Heston ? 2 : market.loadings().length;
    }

    public static boolean isLognormal(Market market, Timeline timeline) {
        return market.asset().volatility() instanceof Volatility.Constant
                && IntStream.range(0, timeline.steps())
                        .allMatch(step -> IntStream.range(0, market.assets().size())
                                .allMatch(asset -> timeline.cash(step, asset) == 0));
    }

    /** The market of the shadows, whose log prices have the same variances at maturity. */
    public static Market shadowOf(Market market, Timeline timeline) {
        double years = timeline.maturity();
        return market.withAssets(asset -> {
            double level =
                    years == 0 ? 0 : Math.sqrt(Math.max(0, asset.volatility().variance(years)) / years);
            boolean constant = asset.volatility() instanceof Volatility.Constant;
            return (constant ? asset : asset.with(new Volatility.Constant(level))).withDividends(List.of());
        });
    }

    /** The shadow of the first asset at the maturity. */
    public Black shadowAtMaturity() {
        return Black.of(shadowMarket.asset(), market.rate(), timeline.maturity());
    }

    /** The process of an asset's price between its cash dividends. */
    public static NamedProcess process(Asset asset, double rate) {
        double growth = rate - asset.dividendYield();
        return asset.volatility() instanceof Volatility.Heston model
                ? new Heston(growth, model.v0(), model.kappa(), model.theta(), model.xi(), model.rho())
                : new GeometricBrownian(growth, asset.volatility().today());
    }

    /** Begins a batch, at today's prices. */
    public void begin() {
        step = -1;
        for (int i = 0; i < logs.length; i++) {
            Arrays.fill(logs[i], Math.log(market.assets().get(i).spot()));
            Arrays.fill(shadows[i], logs[i][0]);
        }
        Arrays.fill(variance, Math.pow(market.asset().volatility().today(), 2));
        System.arraycopy(variance, 0, varianceBefore, 0, variance.length);
    }

    /** Takes the next step; false if there is none. */
    public boolean advance(Draws draws) {
        if (step + 1 == timeline.steps()) {
            return false;
        }
        step++;
        for (double[] column : shocks) {
            draws.normal(column);
        }
        boolean heston = market.asset().volatility() instanceof Volatility.Heston;
        for (int i = 0; i < logs.length; i++) {
            if (shadows != logs) {
                diffuse(i, shadows[i], draws.size());
            }
            if (!heston) {
                diffuse(i, logs[i], draws.size());
            }
            if (timeline.cash(step, i) > 0) {
                pay(timeline.cash(step, i), logs[i], draws.size());
            }
        }
        if (heston && timeline.length(step) > 0) {
            moveWithVariance(draws);
        }
        return true;
    }

    /** Goes on to the next date that the contract reads; false if there is none. */
    public boolean advanceToDate(Draws draws) {
        while (advance(draws)) {
            if (timeline.isWatched(step)) {
                return true;
            }
        }
        return false;
    }

    /** Runs a batch from today to the maturity. */
    public void runThrough(Draws draws) {
        begin();
        for (int i = 0; i < timeline.steps(); i++) {
            advance(draws);
        }
    }

    /** Takes a column of a lone lognormal asset's prices through one step, and leaves the log prices as they are. */
    public void grow(int through, Draws draws, double[] prices) {
        draws.normal(shocks[0]);
        findReturns(0, timeline.length(through), draws.size());
        ColumnMath.multiplyByExp(work, prices, draws.size());
    }

    private void diffuse(int index, double[] column, int size) {
        findReturns(index, timeline.length(step), size);
        Columns.add(column, work, column, size);
    }

    /** Leaves the shadow's log returns in {@code work}. */
    private void findReturns(int index, double length, int size) {
        Asset asset = shadowMarket.assets().get(index);
        double spread = asset.volatility().today() * Math.sqrt(length);
        double drift = (market.rate() - asset.dividendYield()) * length - spread * spread / 2;
        Columns.affine(shocks[0], spread * loading(0, index), drift, work, size);
        for (int factor = 1; factor < loadings.length; factor++) {
            Columns.addScaled(shocks[factor], spread * loadings[factor][index], work, size);
        }
    }

    /** A lone asset rises with its shock, whatever the sign of its eigenvector. */
    private double loading(int factor, int index) {
        return logs.length == 1 ? 1 : loadings[factor][index];
    }

    private void pay(double cash, double[] column, int size) {
        ColumnMath.exp(column, work, size);
        for (int path = 0; path < size; path++) {
            work[path] = Math.max(work[path] - cash, WORTHLESS);
        }
        ColumnMath.log(work, column, size);
    }

    private void moveWithVariance(Draws draws) {
        int size = draws.size();
        double length = timeline.length(step);
        for (double[] column : shocks) {
            Columns.affine(column, Math.sqrt(length), 0, column, size);
        }
        System.arraycopy(variance, 0, varianceBefore, 0, size);
        Arrays.fill(work, 0, size, 1);
        steppers.computeIfAbsent(length, process(market.asset(), market.rate())::stepper)
                .advance(new double[][] {work, variance}, shocks, draws);
        ColumnMath.log(work, work, size);
        Columns.add(logs[0], work, logs[0], size);
    }

    /** The step that was last taken. */
    public int step() {
        return step;
    }

    /** Brings a column of the one asset's prices up to date. It must have been given every step so far, and today's price to start from. */
    public void follow(double[] prices, int size) {
        if (shadows == logs) {
            ColumnMath.multiplyByExp(work, prices, size);
        } else {
            ColumnMath.exp(logs[0], prices, size);
        }
    }

    public double[] logPrice(int asset) {
        return logs[asset];
    }

    public double[] logShadow(int asset) {
        return shadows[asset];
    }

    /** The first asset's variance per year. */
    public double[] variance() {
        return variance;
    }

    /** Writes the variance of the first asset's log price over the last step. It is never quite 0, so that it may divide. */
    public void stepVariance(double[] out, int size) {
        Columns.add(variance, varianceBefore, out, size);
        Columns.affine(out, timeline.length(step) / 2, 1e-280, out, size);
    }
}
