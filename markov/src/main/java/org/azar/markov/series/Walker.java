package org.azar.markov.series;

import java.util.function.BooleanSupplier;
import org.azar.api.state.Stateful;

/** One chain, which reports some numbers at each step. It belongs to one thread at a time. If it is {@link Stateful}, checkpoints keep it; its warm-up must then go on from where it was. */
@FunctionalInterface
public interface Walker {
    /** Takes a step, and writes the numbers. The array is the same each time, and keeps what was written. */
    void step(double[] numbers);

    /** Takes so many steps, and adds the numbers of each to the sums. */
    default void advance(long steps, double[] numbers, double[] sums) {
        for (long i = 0; i < steps; i++) {
            step(numbers);
            for (int k = 0; k < sums.length; k++) {
                sums[k] += numbers[k];
            }
        }
    }

    /** Gets ready, by steps that are not kept. It should end early if told to stop. */
    default void warmUp(BooleanSupplier stop) {}
}
