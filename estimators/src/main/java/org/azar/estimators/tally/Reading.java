package org.azar.estimators.tally;

import org.azar.api.result.Estimate;

/** An estimate, and how much stands behind its error bar. */
public record Reading(Estimate estimate, Evidence evidence) {
    static final Reading UNDEFINED = new Reading(Estimate.UNDEFINED, Evidence.NONE);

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
