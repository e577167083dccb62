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
}
