package org.azar.benchmarks.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.method.Method;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.Stratified;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.option.AsianOption;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Contract;
import org.azar.finance.option.DigitalOption;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.option.LookbackOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.option.Right;
import org.azar.finance.portfolio.Changes;
import org.azar.finance.portfolio.Portfolio;
import org.azar.finance.portfolio.Position;
import org.azar.finance.pricing.Greek;
import org.azar.finance.pricing.OptionMethod;
import org.azar.finance.pricing.Pricing;
import org.azar.finance.risk.Risk;
import org.azar.finance.risk.RiskMethod;
import org.azar.rng.distribution.Distributions;

/** The tasks of finance. The answers are closed forms, or come from recursions and finite differences on fine grids. */
final class FinanceProblems {
    private static final RunSettings RUN = RunSettings.DEFAULT.withSamples(8192);
    private static final Market MARKET = Market.of(0.05, Asset.of("s", 100, 0.2).withDividendYield(0.02));
    private static final Stratified STRATA = new Stratified(null, Map.of(), 40, Stratified.Allocation.PROPORTIONAL);

    private FinanceProblems() {}

    private static RunSettings by(Method... methods) {
        return RUN.withMethod(List.of(methods));
    }

    private static Case option(String name, Pricing pricing, RunSettings settings, String output, double truth) {
        return Case.ofJob("option, " + name, seed -> pricing.job(settings.withSeed(seed), () -> 1), output, truth);
    }

    private static Case exact(String name, Contract contract) {
        Pricing pricing = Pricing.of(contract, MARKET);
        return option(name, pricing, RUN, "price", pricing.closedForm().orElseThrow());
    }

    private static Case risk(String name, Risk risk, RunSettings settings, double truth) {
        return Case.ofJob("portfolio, " + name, seed -> risk.job(settings.withSeed(seed), () -> 1), "y", truth);
    }

    static List<Case> all() {
        return Stream.concat(options(), portfolios()).toList();
    }

    private static Stream<Case> options() {
        Pricing asian = Pricing.of(AsianOption.call(55, 1, 64), Market.blackScholes(50, 0.05, 0.3));
        double average = 2.0796557687;
        var barrier = BarrierOption.of(EuropeanOption.call(96, 0.25), BarrierOption.Kind.DOWN_IN, 85);
        Pricing knockIn = Pricing.of(barrier.monitoredOn(50).paying(1), Market.blackScholes(95, 0.05, 0.15));
        Pricing call = Pricing.of(EuropeanOption.call(100, 1), MARKET).greeks(Greek.GAMMA, Greek.VEGA);
        RunSettings drifted = by(new OptionMethod.OptimalDrift(), STRATA);
        Pricing digital = Pricing.of(DigitalOption.put(90, 1), MARKET).greeks(Greek.DELTA);
        Pricing lookback = Pricing.of(LookbackOption.fixed(Right.CALL, 300, 1, Monitoring.on(24)), MARKET);
        var knockOut = BarrierOption.of(EuropeanOption.call(100, 1), BarrierOption.Kind.DOWN_OUT, 90);
        return Stream.of(
                option("Asian", asian, RUN, "price", average),
                option("Asian, to 1e-4", asian, RUN.withAbsoluteError(1e-4), "price", average),
                option("Asian, control-variates", asian, by(ControlVariates.of()), "price", average),
                option("Asian, optimal-drift + stratified", asian, drifted, "price", average),
                option("discrete knock-in", knockIn, RUN, "price", 5.558840618e-4),
                option("American", Pricing.of(AmericanOption.put(100, 1, 12), MARKET), RUN, "price", 6.62782),
                option("gamma of a call", call, RUN, "gamma", 0.018950578755),
                option("vega of a call", call, RUN, "vega", 37.90115751),
                option("delta of a digital", digital, RUN, "delta", -0.016066459933),
                exact("call", EuropeanOption.call(100, 1)),
                exact("call in the money", EuropeanOption.call(70, 1)),
                exact("far call", EuropeanOption.call(400, 1)),
                exact("digital", DigitalOption.call(105, 1)),
                exact("barrier with a rebate", knockOut.withRebate(2)),
                exact("lookback", LookbackOption.floating(Right.PUT, 1, Monitoring.CONTINUOUS)),
                exact("far lookback", LookbackOption.fixed(Right.CALL, 300, 1, Monitoring.CONTINUOUS)),
                option("far discrete lookback", lookback, RUN, "price", 3.2022958e-7));
    }

    private static Stream<Case> portfolios() {
        List<Asset> assets = new ArrayList<>();
        List<Position> sold = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            assets.add(Asset.of("s" + i, 100, 0.3));
            sold.add(new Position.Option("s" + i, -10, EuropeanOption.call(100, 0.5)));
            sold.add(new Position.Option("s" + i, -5, EuropeanOption.put(100, 0.5)));
        }
        Risk book = Risk.of(new Portfolio(Market.of(0.05, assets, 0), sold), 0.04, Changes.NORMAL);
        double truth = 0.01010054737;
        Risk breach = book.lossProbability("y", 185);
        Portfolio share = Portfolio.of(Market.blackScholes(100, 0, 0.3), new Position.Stock("s", 1));
        Risk stock = Risk.of(share, 0.04, new Changes.StudentT(5));
        Distribution student = Distributions.studentT(5, 0, 6 * Math.sqrt(0.6));
        RunSettings controlled = by(ControlVariates.of()).withSamples(32_768);
        Risk far = book.valueAtRisk("y", 0.999);
        return Stream.of(
                risk("probability", breach, RUN, truth),
                risk("probability, delta", breach, by(new RiskMethod.Delta()), truth),
                risk("probability, delta-gamma", breach, by(new RiskMethod.DeltaGamma()), truth),
                risk("probability, control-variates", breach, controlled, truth),
                risk("value at risk, to 0.2%", far, RUN.withRelativeError(0.002), 259.5225382),
                risk("shortfall", book.expectedShortfall("y", 0.999), RUN, 287.8575573),
                risk("Student value at risk", stock.valueAtRisk("y", 0.99), RUN, student.inverseCdf(0.99)));
    }
}
