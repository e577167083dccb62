package org.azar.benchmarks;

import java.util.Arrays;
import org.azar.rng.Matrices;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds per operation of a product of 64 by 784 and 784 by 128 floats; its reciprocal is the GFLOP/s. */
@State(Scope.Thread)
public class MatrixBenchmark {
    private final Matrices.View batch = Matrices.View.ofRows(filled(64 * 784), 0, 784);
    private final Matrices.View weights = Matrices.View.ofRows(filled(784 * 128), 0, 128);
    private final Matrices.View sums = Matrices.View.ofRows(new float[64 * 128], 0, 128);

    private static float[] filled(int size) {
        float[] values = new float[size];
        Arrays.fill(values, 0.01f);
        return values;
    }

    @Benchmark
    @OperationsPerInvocation(2 * 64 * 784 * 128)
    public float[] productAzar() {
        Matrices.addProduct(batch, weights, sums, 64, 784, 128);
        return sums.values();
    }
}
