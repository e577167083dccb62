package org.azar.api.method;

import java.util.Map;
import java.util.OptionalLong;
import org.azar.api.model.RandomSource;
import org.azar.api.result.Estimate;

/** The trial runs by which methods tune a plan. No sample of a pilot goes into an estimate. */
public interface Pilot {
    /** A stream that nothing else in the run uses. */
    RandomSource newStream();

    /** Runs a plan on about so many fresh samples, and counts them. */
    Map<String, Estimate> run(Plan plan, long samples);

    /** Counts model evaluations that a method makes by itself. */
    void spend(long evaluations);

    /** The samples that the run will draw; empty if it runs to a target. */
    OptionalLong plannedSamples();

    /** Whether the run was interrupted or is out of time, so that tuning should make do with what it has. */
    boolean stopRequested();
}
