package org.azar.api.method;

/**
 * A recipe for the draws of a run. Most designs wrap another: they take its coordinates and mirror, confine or shift
 * them. A design is immutable and shared.
 */
public interface Design {
    /** Which samples are independent of which. Every error bar rests on this. */
    Replication replication();

    /** Whether paths carry weights, which {@link Feed#addLogWeights} supplies, and how they are to be used. */
    default Weighting weighting() {
        return Weighting.NONE;
    }

    /** A new feed, for one thread. */
    Feed feed();
}
