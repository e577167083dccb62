package org.azar.api.run;

import java.util.Objects;
import org.azar.api.result.Status;

/** Says when a run should give up: once it is asked to stop, or has had its {@code max_seconds}. Any thread may ask. */
public final class Deadline {
    private final long start = System.nanoTime();
    private final double seconds;
    private final RunControl control;

    private Deadline(double seconds, RunControl control) {
        this.seconds = seconds;
        this.control = control;
    }

    /** That of a run that starts now. */
    public static Deadline of(RunSettings settings, RunControl control) {
        return new Deadline(Objects.requireNonNullElse(settings.maxSeconds(), Double.POSITIVE_INFINITY), control);
    }

    /** That of a part of the run that starts now, and may take one of so many equal shares of the time that is left. */
    public Deadline share(int ways) {
        return new Deadline(secondsLeft() / ways, control);
    }

    /** Whether to give up. Once true, it stays so. */
    public boolean hasPassed() {
        return control.stopRequested() || secondsLeft() < 0;
    }

    /** Infinite if there is no limit, and negative once it is spent. */
    public double secondsLeft() {
        return Double.isInfinite(seconds) ? seconds : seconds - (double) (System.nanoTime() - start) / 1e9;
    }

    /** How a run that has given up ends. */
    public Status status() {
        return control.stopRequested() ? Status.INTERRUPTED : Status.BUDGET;
    }
}
