package org.azar.markov.series;

import java.util.function.BooleanSupplier;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Checkpoint;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;

/** One chain of a run: its walker, its stream and its trace, which a checkpoint keeps if the walker can be saved. */
final class Chain implements Stateful {
    private final RandomSource random;
    private final Trace trace;
    private Checkpoint checkpoint;

    /** The length of the round that it is in, or has last ended. */
    private long goal;

    Chain(Trace trace, RandomSource random, Checkpoint checkpoint) {
        this.trace = trace;
        this.random = random;
        this.checkpoint = trace.walker() instanceof Stateful ? checkpoint : Checkpoint.NONE;
    }

    Trace trace() {
        return trace;
    }

    long goal() {
        return goal;
    }

    /** Resumes, unless it had gone beyond so many steps, and does what is left of the warm-up. */
    void start(long limit, BooleanSupplier stop) {
        checkpoint.restore(this, limit);
        trace.walker().warmUp(saving(stop));
    }

    void extendTo(long steps, BooleanSupplier stop) {
        goal = steps;
        trace.extendTo(steps, saving(stop));
    }

    void keep() {
        checkpoint.keep(this, goal);
    }

    /** A chain is whole whenever it asks whether to stop. What it does after being told to is not kept, since it may cut its warm-up short. */
    private BooleanSupplier saving(BooleanSupplier stop) {
        return () -> {
            if (!stop.getAsBoolean()) {
                checkpoint.offer(this, goal);
                return false;
            }
            keep();
            checkpoint = Checkpoint.NONE;
            return true;
        };
    }

    @Override
    public void transfer(Transfer transfer) {
        goal = transfer.of(goal);
        random.transfer(transfer);
        trace.transfer(transfer);
        ((Stateful) trace.walker()).transfer(transfer);
    }
}
