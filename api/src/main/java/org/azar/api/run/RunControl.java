package org.azar.api.run;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.azar.api.state.Checkpoint;
import org.azar.api.thread.WorkerPool;

/** What a run may use, and how it is watched and stopped. None of it changes the digits of a run that completes. */
@FunctionalInterface
public interface RunControl {
    /** A thread for each core, and nothing else. */
    RunControl EVERY_CORE = Runtime.getRuntime()::availableProcessors;

    /** How many threads may draw blocks at once. Fewer than 1 count as 1. */
    int threads();

    /** Does independent pieces of work on the threads, and returns their results in order. If some fail, the first in that order is thrown. */
    default <T> List<T> inParallel(int count, IntFunction<T> work) {
        try (var pool = new WorkerPool<T>(Math.min(threads(), count))) {
            IntStream.range(0, count).forEach(i -> pool.submit(() -> work.apply(i)));
            return IntStream.range(0, count).mapToObj(i -> pool.take()).toList();
        }
    }

    /** What a result holds only on request. */
    enum Extra {
        /** The charts for which a run must keep notes as it goes, such as that of its convergence. */
        CHARTS,
        /** The table of its samples. */
        SAMPLES
    }

    default boolean wants(Extra extra) {
        return false;
    }

    /** Where a part of the run keeps its progress. The name must tell the part from all others of the run, and be the same when it resumes. */
    default Checkpoint checkpoint(String part) {
        return Checkpoint.NONE;
    }

    /** Where blocks are drawn, if not on this process's threads. */
    default Optional<Cluster> cluster() {
        return Optional.empty();
    }

    /** Whether the run should stop now and return what it has. Any thread may ask, so it must be cheap. */
    default boolean stopRequested() {
        return false;
    }

    /** Told often that the run has moved on. The snapshot is costly: take it only to show it, and only in this call. */
    default void progress(Supplier<Progress> snapshot) {}
}
