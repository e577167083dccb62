package org.azar.benchmarks;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.rng.RandomStream;
import org.azar.rng.distribution.Distributions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds per value to fill a column from a distribution. */
@State(Scope.Thread)
@OperationsPerInvocation(Draws.CAPACITY)
public class DistributionBenchmark {
    private final Draws draws = Draws.of(RandomStream.of(1, 0), Draws.CAPACITY);
    private final UniformRandomProvider peer = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final double[] out = new double[Draws.CAPACITY];

    private final Distribution.Sampler gamma =
            Distributions.gammaWithScale(2.5, 3).sampler();
    private final Distribution.Sampler smallGamma =
            Distributions.gammaWithScale(0.4, 3).sampler();
    private final Distribution.Sampler lognormal = Distributions.lognormal(1, 2).sampler();
    private final Distribution.Sampler poisson = Distributions.poisson(3).sampler();
    private final Distribution.Sampler largePoisson =
            Distributions.poisson(1000).sampler();

    private final ContinuousSampler peerGamma = AhrensDieterMarsagliaTsangGammaSampler.of(peer, 2.5, 3);
    private final ContinuousSampler peerSmallGamma = AhrensDieterMarsagliaTsangGammaSampler.of(peer, 0.4, 3);
    private final ContinuousSampler peerLognormal =
            LogNormalSampler.of(ZigguratSampler.NormalizedGaussian.of(peer), 1, 2);
    private final DiscreteSampler peerPoisson = PoissonSampler.of(peer, 3);
    private final DiscreteSampler peerLargePoisson = PoissonSampler.of(peer, 1000);

    private double[] fill(Distribution.Sampler sampler) {
        sampler.sample(draws, out);
        return out;
    }

    private double[] fill(DoubleSupplier sampler) {
        for (int i = 0; i < out.length; i++) {
            out[i] = sampler.getAsDouble();
        }
        return out;
    }

    @Benchmark
    public double[] gammaAzar() {
        return fill(gamma);
    }

    @Benchmark
    public double[] gammaCommons() {
        return fill(peerGamma::sample);
    }

    @Benchmark
    public double[] smallgammaAzar() {
        return fill(smallGamma);
    }

    @Benchmark
    public double[] smallgammaCommons() {
        return fill(peerSmallGamma::sample);
    }

    @Benchmark
    public double[] lognormalAzar() {
        return fill(lognormal);
    }

    @Benchmark
    public double[] lognormalCommons() {
        return fill(peerLognormal::sample);
    }

    @Benchmark
    public double[] poissonAzar() {
        return fill(poisson);
    }

    @Benchmark
    public double[] poissonCommons() {
        return fill(peerPoisson::sample);
    }

    @Benchmark
    public double[] largepoissonAzar() {
        return fill(largePoisson);
    }

    @Benchmark
    public double[] largepoissonCommons() {
        return fill(peerLargePoisson::sample);
    }
}
