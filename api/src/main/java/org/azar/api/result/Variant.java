package org.azar.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a what-if gave, on the same random numbers as the scenario itself.
 *
 * @param differences for each output, the variant's value less the scenario's, with the error of the pairs
 */
public record Variant(Map<String, Estimate> estimates, Map<String, Estimate> differences) {
    public Variant {
        estimates = Collections.unmodifiableMap(new LinkedHashMap<>(estimates));
        differences = Collections.unmodifiableMap(new LinkedHashMap<>(differences));
    }

    /** The variant's own estimate of an output. Throws {@link IllegalArgumentException} if it has none of that name. */
    public Estimate estimate(String output) {
        return Named.in(estimates, "output", output);
    }

    /** As {@link #estimate}, for its difference from the scenario's. */
    public Estimate difference(String output) {
        return Named.in(differences, "difference", output);
    }
}
