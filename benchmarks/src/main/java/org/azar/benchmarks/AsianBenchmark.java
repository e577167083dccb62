package org.azar.benchmarks;

import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloBlackScholesModel;
import net.finmath.time.TimeDiscretizationFromArray;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Crude;
import org.azar.finance.market.Market;
import org.azar.finance.option.AsianOption;
import org.azar.finance.pricing.Pricing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.stochprocess.GeometricBrownianMotion;

/** Nanoseconds per step of crude sampling of an Asian call: spot 50, strike 55, rate 5%, volatility 30%, 64 fixings in a year. */
@State(Scope.Thread)
@OperationsPerInvocation(AsianBenchmark.PATHS * AsianBenchmark.STEPS)
public class AsianBenchmark {
    static final int PATHS = 32_768;
    static final int STEPS = 64;

    /** Azar's run is so many times longer, since its planning and its error analysis are timed too. */
    static final int LONGER = 16;

    static final Pricing CALL = Pricing.of(AsianOption.call(55, 1, STEPS), Market.blackScholes(50, 0.05, 0.3));

    private final Job crude =
            CALL.job(RunSettings.DEFAULT.withSeed(1).withSamples(LONGER * PATHS).withMethod(new Crude()), () -> 1);
    private final GeometricBrownianMotion ssj = new GeometricBrownianMotion(50, 0.05, 0.3, new LFSR113());
    private final ZigguratSampler.NormalizedGaussian normal =
            ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(1L));

    @Setup
    public void setUp() {
        ssj.setObservationTimes(1.0 / STEPS, STEPS);
    }

    @Benchmark
    @OperationsPerInvocation(LONGER * PATHS * STEPS)
    public Result asianAzar() {
        return crude.run();
    }

    @Benchmark
    public double asianSsj() {
        double total = 0;
        for (int path = 0; path < PATHS; path++) {
            double[] prices = ssj.generatePath();
            double sum = 0;
            for (int step = 1; step <= STEPS; step++) {
                sum += prices[step];
            }
            total += Math.max(sum / STEPS - 55, 0);
        }
        return total;
    }

    @Benchmark
    public double asianFinmath() throws CalculationException {
        var noise = new BrownianMotionFromMersenneRandomNumbers(
                new TimeDiscretizationFromArray(0, STEPS, 1.0 / STEPS), 1, PATHS, 1);
        return new net.finmath.montecarlo.assetderivativevaluation.products.AsianOption(
                        1, 55, new TimeDiscretizationFromArray(1.0 / STEPS, STEPS - 1, 1.0 / STEPS))
                .getValue(new MonteCarloBlackScholesModel(50, 0.05, 0.3, noise));
    }

    @Benchmark
    public double asianLoop() {
        double total = 0;
        for (int path = 0; path < PATHS; path++) {
            double price = 50;
            double sum = 0;
            for (int step = 0; step < STEPS; step++) {
                price *= Math.exp(0.005 / STEPS + 0.3 / 8 * normal.sample());
                sum += price;
            }
            total += Math.max(sum / STEPS - 55, 0);
        }
        return total;
    }
}
