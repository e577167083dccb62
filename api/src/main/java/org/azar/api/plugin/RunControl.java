package org.azar.api.plugin;

import java.util.function.Supplier;

/** What a run may use, and how it is watched and stopped. None of it changes the digits of a run that completes. */
@FunctionalInterface
public interface RunControl {
    /** How many threads may draw blocks at once. */
    int threads();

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

    /** Whether the run should stop now and return what it has. Any thread may ask, so it must be cheap. */
    default boolean stopRequested() {
        return false;
    }

    /** Told often that the run has moved on. The snapshot is costly: take it only to show it, and only in this call. */
    default void progress(Supplier<Progress> snapshot) {}
}
