package org.azar.benchmarks;

import org.azar.api.result.Result;
import org.azar.api.run.RunSettings;
import org.azar.estimators.method.Crude;
import org.azar.insurance.line.Line;
import org.azar.insurance.loss.AggregateLoss;
import org.azar.insurance.loss.Business;
import org.azar.insurance.loss.LossMethod;
import org.azar.rng.distribution.Distributions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Poisson(100) claims that are lognormal(0, 2). Their peer is R's actuar: {@code benchmarks/peers/actuar.R} runs both. */
@State(Scope.Thread)
public class InsuranceBenchmark {
    private static final int YEARS = 200_000;
    private static final AggregateLoss QUANTILE = AggregateLoss.of(
                    Business.of(Line.of(Distributions.poisson(100), Distributions.lognormal(0, 2))))
            .output("y", "quantile(gross, 0.999)");

    /** Per claim of crude sampling. */
    @Benchmark
    @OperationsPerInvocation(100 * YEARS)
    public Result claimAzar() {
        return run(RunSettings.DEFAULT.withSeed(1).withSamples(YEARS).withMethod(new Crude()));
    }

    /** The quantile, with bounds of 0.05%. */
    @Benchmark
    public Result quantileAzar() {
        return run(RunSettings.DEFAULT.withRelativeError(5e-4).withMethod(new LossMethod.Fft()));
    }

    private static Result run(RunSettings settings) {
        return QUANTILE.job(settings, () -> 1).run();
    }
}
