package org.azar.benchmarks;

import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunSettings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import umontreal.ssj.hups.LMScrambleShift;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.stat.Tally;
import umontreal.ssj.stochprocess.BrownianMotionPCA;
import umontreal.ssj.stochprocess.GeometricBrownianMotion;

/**
 * The time to a 95% half-width of 1e-4 on the call of {@link AsianBenchmark}. SSJ gets its best: scrambled Sobol points on principal
 * components, and the geometric control. It adds scramblings until the target is met.
 */
@State(Scope.Thread)
public class AsianTargetBenchmark {
    private static final double TARGET = 1e-4;
    private static final int STEPS = AsianBenchmark.STEPS;
    private static final int LOG_POINTS = 13;
    private static final int FEWEST_SCRAMBLINGS = 10;

    private final Job auto =
            AsianBenchmark.CALL.job(RunSettings.DEFAULT.withSeed(1).withAbsoluteError(TARGET), () -> 1);

    @Benchmark
    public Result targetAzar() {
        return auto.run();
    }

    @Benchmark
    public double targetSsj() {
        var points = new SobolSequence(LOG_POINTS, 31, STEPS);
        var scramble = new LMScrambleShift(new LFSR113());
        PointSetIterator stream = points.iterator();
        var motion = new GeometricBrownianMotion(50, 0.05, 0.3, new BrownianMotionPCA(0, 0, 1, stream));
        motion.setObservationTimes(1.0 / STEPS, STEPS);
        var means = new Tally();
        while (means.numberObs() < FEWEST_SCRAMBLINGS
                || 2 * means.standardDeviation() / Math.sqrt(means.numberObs()) > TARGET) {
            points.randomize(scramble);
            stream.resetStartStream();
            double total = 0;
            for (int path = 0; path < points.getNumPoints(); path++) {
                total += excessOverGeometric(motion.generatePath());
                stream.resetNextSubstream();
            }
            means.add(Math.exp(-0.05) * total / points.getNumPoints());
        }
        return means.average();
    }

    private static double excessOverGeometric(double[] prices) {
        double sum = 0;
        double product = 1;
        for (int step = 1; step <= STEPS; step++) {
            sum += prices[step];
            product *= prices[step];
        }
        return Math.max(sum / STEPS - 55, 0) - Math.max(Math.pow(product, 1.0 / STEPS) - 55, 0);
    }
}
