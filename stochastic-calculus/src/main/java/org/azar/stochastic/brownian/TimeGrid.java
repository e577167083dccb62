package org.azar.stochastic.brownian;

import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;

/** Equal steps from one time to a later one. */
public record TimeGrid(double start, double end, int steps) {
    /** The finest grid. */
    public static final int MOST_STEPS = 10_000_000;

    public TimeGrid {
        if (!(end > start) || !Double.isFinite(end - start)) {
            throw new IllegalArgumentException(
                    "the horizon must be after " + Wording.number(start) + ", not " + Wording.number(end));
        }
        checkSteps(steps);
    }

    /** So many steps from time 0. */
    public static TimeGrid of(double horizon, int steps) {
        return new TimeGrid(0, horizon, steps);
    }

    /** The fewest equal steps from time 0 that are no longer than the given one, but for rounding. */
    public static TimeGrid withStep(double horizon, double step) {
        return of(horizon, checkSteps(Math.ceil(horizon / Domain.POSITIVE.check("step", step) * (1 - 1e-12))));
    }

    private static int checkSteps(double steps) {
        return (int) new Domain(1, MOST_STEPS, true, "from 1 to " + Wording.count(MOST_STEPS))
                .check("the number of steps", steps);
    }

    /** The length of a step. */
    public double step() {
        return (end - start) / steps;
    }

    /** The time after so many steps. */
    public double time(int index) {
        return index == steps ? end : start + (end - start) * index / steps;
    }
}
