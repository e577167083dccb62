package org.azar.formula;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.azar.api.model.Model;
import org.azar.api.model.Output;

/** Some outputs by name, and a model with the columns that they need. */
public record Questions(FormulaModel model, Map<String, Output> outputs) {
    public Questions {
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
    }

    /** The formula of one of the columns. */
    public Formula formula(String column) {
        return model.formula(column);
    }

    /** These questions about a model that has a column for each argument of their formulas. */
    public Questions on(Model source) {
        return new Questions(model.on(source), outputs);
    }
}
