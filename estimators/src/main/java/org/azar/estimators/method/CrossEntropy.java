package org.azar.estimators.method;

import java.util.List;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.estimators.rare.ProposalSearch;

/**
 * Importance sampling of all the inputs, from a mixture that the cross-entropy method (Rubinstein, 1997) fits to every
 * region that makes an output. Each output gets a proposal of its own.
 */
public record CrossEntropy() implements Method {
    @Override
    public String name() {
        return "cross-entropy";
    }

    @Override
    public Stage stage() {
        return Stage.SHIFT;
    }

    @Override
    public Plan apply(Plan plan) {
        ProposalSearch.objection(plan).ifPresent(why -> {
            throw refusal(why);
        });
        return plan;
    }

    @Override
    public List<Plan> tune(Plan plan, Pilot pilot) {
        return ProposalSearch.each(plan, pilot, ProposalSearch::byMixture, "the search found no rare paths to favour");
    }
}
