package org.azar.benchmarks;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.azar.api.result.Result;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.Crude;
import org.azar.formula.Scope;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds per sample of the project-delay model, with a mean and a probability and their errors. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
@OperationsPerInvocation(ScenarioBenchmark.SAMPLES)
public class ScenarioBenchmark {
    static final int SAMPLES = 20_000_000;

    private final Simulation simulation = Simulation.of(Scope.standard()
                    .with("sigma", "exponential(rate = 0.25)")
                    .with("mu", "normal(10, 4)")
                    .with("days", "normal(mu, sigma)")
                    .ask(Map.of("cost", "mean(1000 * max(days - 20, 0))", "late", "probability(days > 20)")))
            .method(new Crude())
            .seed(1)
            .samples(SAMPLES);

    @Benchmark
    public Result delayAzar() {
        return simulation.run(() -> 1);
    }

    @Benchmark
    public Result delayTwoThreads() {
        return simulation.run(() -> 2);
    }

    @Benchmark
    public double[] delayHandWritten() {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
        double sum = 0;
        double squares = 0;
        long late = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double days = 10 + 4 * normal.sample() + 4 * exponential.sample() * normal.sample();
            double cost = 1000 * Math.max(days - 20, 0);
            sum += cost;
            squares += cost * cost;
            late += days > 20 ? 1 : 0;
        }
        return new double[] {sum, squares, (double) late};
    }
}
