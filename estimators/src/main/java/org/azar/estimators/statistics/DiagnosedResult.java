package org.azar.estimators.statistics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Warning;
import org.azar.api.run.Job;

/** A result with the diagnostics behind its warnings, for a method that builds on other runs and must judge them. */
public record DiagnosedResult(Result result, Map<Id, Diagnostics> diagnostics) {
    /** An output of the scenario, or of one of its variants. */
    public record Id(String output, Optional<String> variant) {
        /** Its estimate in a result. */
        public Estimate in(Result result) {
            return variant.isEmpty()
                    ? result.estimate(output)
                    : result.variant(variant.get()).estimate(output);
        }

        /** A warning, as one about this output. */
        public Warning name(Warning warning) {
            return new Warning(warning.code(), warning.reason(), List.of(output), variant);
        }
    }

    /** A job that can tell its diagnostics, as a simulation's can. */
    public interface Source {
        DiagnosedResult diagnose();
    }

    /** Runs the job of a simulation. */
    public static DiagnosedResult of(Job simulation) {
        return ((Source) simulation).diagnose();
    }

    public Diagnostics of(Id output) {
        return requireNonNull(diagnostics.get(output));
    }
}
