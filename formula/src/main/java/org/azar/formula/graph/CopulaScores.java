package org.azar.formula.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.azar.api.model.Model;
import org.azar.rng.dependence.Copula;

/** A copula as a model, with a column of normal scores for each variable that it joins. */
public record CopulaScores(Copula copula, List<String> variables) implements Model {
    @Override
    public List<String> columns() {
        return IntStream.range(0, variables.size())
                .mapToObj(i -> "score " + i + " of " + variables.get(i))
                .toList();
    }

    @Override
    public Evaluator evaluator() {
        return copula::sampleScores;
    }
}
