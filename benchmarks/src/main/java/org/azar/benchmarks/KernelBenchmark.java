package org.azar.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.model.Draws;
import org.azar.rng.ColumnMath;
import org.azar.rng.RandomStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds per value to fill a column. */
@State(Scope.Thread)
@OperationsPerInvocation(Draws.CAPACITY)
public class KernelBenchmark {
    private static final int SIZE = Draws.CAPACITY;

    private final RandomStream stream = RandomStream.of(1, 0);
    private final UniformRandomProvider peer = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final ContinuousSampler ziggurat = ZigguratSampler.NormalizedGaussian.of(peer);
    private final NormalDistribution normal = NormalDistribution.of(0, 1);
    private final double[] in = stream.doubles(SIZE).toArray();
    private final double[] out = new double[SIZE];

    @Benchmark
    public double[] uniformAzar() {
        stream.uniforms(out, SIZE);
        return out;
    }

    @Benchmark
    public double[] uniformCommons() {
        for (int i = 0; i < SIZE; i++) {
            out[i] = peer.nextDouble();
        }
        return out;
    }

    @Benchmark
    public double[] normalAzar() {
        stream.normals(out, SIZE);
        return out;
    }

    @Benchmark
    public double[] normalCommons() {
        for (int i = 0; i < SIZE; i++) {
            out[i] = ziggurat.sample();
        }
        return out;
    }

    @Benchmark
    public double[] expAzar() {
        ColumnMath.exp(in, out, SIZE);
        return out;
    }

    @Benchmark
    public double[] expJdk() {
        for (int i = 0; i < SIZE; i++) {
            out[i] = Math.exp(in[i]);
        }
        return out;
    }

    @Benchmark
    public double[] logAzar() {
        ColumnMath.log(in, out, SIZE);
        return out;
    }

    @Benchmark
    public double[] logJdk() {
        for (int i = 0; i < SIZE; i++) {
            out[i] = Math.log(in[i]);
        }
        return out;
    }

    @Benchmark
    public double[] probitAzar() {
        ColumnMath.inverseNormal(in, out, SIZE);
        return out;
    }

    @Benchmark
    public double[] probitCommons() {
        for (int i = 0; i < SIZE; i++) {
            out[i] = normal.inverseCumulativeProbability(in[i]);
        }
        return out;
    }
}
