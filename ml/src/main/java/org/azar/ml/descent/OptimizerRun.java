package org.azar.ml.descent;

import java.util.function.Consumer;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.ml.optimizer.Memory;
import org.azar.ml.optimizer.Optimizer;
import org.azar.ml.optimizer.Stepping;

/** A run of an optimiser, on one thread. */
public final class OptimizerRun implements Stateful {
    private final Stepping stepping;
    private final Optimizer.Descent descent;
    private final Memory memory;
    private final float[] weights;
    private final double[] sums;
    private final long steps;
    private final double firstRate;
    private long taken;
    private long averaged;

    /** Begins a run of so many steps on some weights, which it changes in place. */
    public OptimizerRun(
            Stepping stepping, float[] weights, long steps, Optimizer.Terrain terrain, RandomSource random) {
        this.stepping = stepping;
        this.weights = weights;
        this.steps = steps;
        memory = new Memory(weights.length);
        descent = stepping.optimizer().start(memory, random);
        sums = new double[stepping.average() ? weights.length : 0];
        firstRate = stepping.learningRate().orElse(stepping.optimizer().usualRate(terrain));
    }

    public double firstRate() {
        return firstRate;
    }

    /** Steps against a gradient, and then lets the caller bring the weights back within any bounds. */
    public void step(float[] gradient, Consumer<float[]> confine) {
        descent.step(
                weights, gradient, (float) (firstRate * stepping.schedule().at((double) taken++ / (double) steps)));
        confine.accept(weights);
        if (sums.length > 0 && 2 * taken > steps) {
            averaged++;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weights[i];
            }
        }
    }

    /** The weights that it would end at now: their mean, once it has begun to average them. */
    public float[] outcome() {
        float[] outcome = weights.clone();
        for (int i = 0; averaged > 0 && i < sums.length; i++) {
            outcome[i] = (float) (sums[i] / (double) averaged);
        }
        return outcome;
    }

    @Override
    public void transfer(Transfer transfer) {
        transfer.over(weights);
        transfer.over(sums);
        taken = transfer.of(taken);
        averaged = transfer.of(averaged);
        memory.transfer(transfer);
    }
}
