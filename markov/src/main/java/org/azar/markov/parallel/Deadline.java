package org.azar.markov.parallel;

import static java.util.Objects.requireNonNullElse;

import java.util.function.BooleanSupplier;
import org.azar.api.method.RunSettings;
import org.azar.api.plugin.RunControl;
import org.azar.api.result.Status;

/** Says when a run should give up: if it is interrupted, or has had its seconds. Any thread may ask. */
public final class Deadline implements BooleanSupplier {
    private final long start = System.nanoTime();
    private final double seconds;
    private final RunControl control;

    public Deadline(RunSettings settings, RunControl control) {
        seconds = requireNonNullElse(settings.maxSeconds(), Double.POSITIVE_INFINITY);
        this.control = control;
    }

    @Override
    public boolean getAsBoolean() {
        return control.stopRequested() || (double) (System.nanoTime() - start) > 1e9 * seconds;
    }

    /** How a run that has given up ends. */
    public Status status() {
        return control.stopRequested() ? Status.INTERRUPTED : Status.BUDGET;
    }
}
