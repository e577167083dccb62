package org.azar.benchmarks;

import java.util.Map;
import org.azar.api.result.Result;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.Crude;
import org.azar.stochastic.brownian.TimeGrid;
import org.azar.stochastic.sde.Sde;
import org.azar.stochastic.sde.State;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.stochprocess.GeometricBrownianMotion;

/** Nanoseconds per step of geometric Brownian motion: written as formulas in Azar, and SSJ's own class. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@OperationsPerInvocation(SdeBenchmark.PATHS * SdeBenchmark.STEPS)
public class SdeBenchmark {
    static final int PATHS = 8192;
    static final int STEPS = 64;

    private final Simulation simulation = Simulation.of(Sde.of(State.of("s", 100, "0.05 * s", "0.2 * s"))
                    .ask(TimeGrid.of(1, STEPS), Map.of("y", "mean(s)")))
            .method(new Crude())
            .seed(1)
            .samples(PATHS);
    private final GeometricBrownianMotion peer = new GeometricBrownianMotion(100, 0.05, 0.2, new MRG32k3a());

    @Setup
    public void setUp() {
        peer.setObservationTimes(1.0 / STEPS, STEPS);
    }

    @Benchmark
    public Result sdeAzar() {
        return simulation.run(() -> 1);
    }

    @Benchmark
    public double sdeSsj() {
        double sum = 0;
        for (int path = 0; path < PATHS; path++) {
            sum += peer.generatePath()[STEPS];
        }
        return sum;
    }
}
