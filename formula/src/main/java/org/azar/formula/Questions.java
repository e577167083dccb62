package org.azar.formula;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.formula.graph.Node;
import org.azar.formula.meaning.Question;

/** Some outputs by name, and a model with the columns that they need. */
public record Questions(FormulaModel model, Map<String, Output> outputs) {
    public Questions {
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
    }

    /** Adds an output such as {@code mean(cost)}. Throws {@link InvalidInputException} if it is at fault. */
    public Questions with(String name, Source output) {
        return with(Map.of(name, Question.read(model.environment(), name, output)));
    }

    /** Adds a statistic of a formula that was built in Java, as from {@link Scope#variable}. */
    public Questions with(String name, Statistic statistic, Formula value) {
        return with(Map.of(name, new Question(statistic, value.node(), Optional.empty())));
    }

    /** An output's column has its name, unless another column has that already. */
    Questions with(Map<String, Question> added) {
        Map<String, Node> columns = new LinkedHashMap<>(model.nodes());
        Map<String, Output> more = new LinkedHashMap<>(outputs);
        added.forEach((name, question) -> {
            String value = Labels.put(columns, name, question.value());
            Optional<String> condition = question.condition().map(node -> Labels.put(columns, name + " (given)", node));
            if (more.put(name, new Output(question.statistic(), value, condition, Optional.empty())) != null) {
                throw new IllegalArgumentException("there is already an output named " + Wording.quote(name));
            }
        });
        return new Questions(model.withNodes(columns), more);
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
