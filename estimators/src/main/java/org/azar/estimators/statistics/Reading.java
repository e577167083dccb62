package org.azar.estimators.statistics;

import org.azar.api.result.Estimate;

/** An estimate, and how much stands behind its error bar. */
public record Reading(Estimate estimate, Evidence evidence) {
    public static final Reading UNDEFINED = new Reading(Estimate.UNDEFINED, Evidence.NONE);

    /** A value that is known without error. */
    public static Reading exact(double value) {
        return new Reading(Estimate.exact(value), Evidence.AMPLE);
    }

    /** The value that every sample gave, which has no interval. */
    public static Reading unvaried(double value) {
        return new Reading(new Estimate(value, 0, Double.NaN, Double.NaN, Double.NaN), Evidence.NONE);
    }

    /** An estimate that rests on so many independent hits. */
    public static Reading of(Estimate estimate, double hits) {
        return new Reading(estimate, hits < Diagnostics.FEW ? Evidence.SCANT : Evidence.AMPLE);
    }

    /** Whether an interval can be held against a target. */
    public enum Evidence {
        /** No path differed from the others, so there is no interval. */
        NONE,
        /** A handful of paths make the interval, which may be far too narrow. */
        SCANT,
        /** The interval rests on many paths, or is exact. */
        AMPLE
    }
}
