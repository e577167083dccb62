package org.azar.api.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.azar.api.model.Model;
import org.azar.api.model.Output;

/**
 * Everything that fixes a run but its seed and its length. Methods build it up; the engine then runs it unchanged.
 *
 * @param outputs the questions by name, in the order in which results list them
 */
public record Plan(Model model, Map<String, Output> outputs, Design design) {
    public Plan {
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
    }

    public Plan with(Design newDesign) {
        return new Plan(model, outputs, newDesign);
    }
}
