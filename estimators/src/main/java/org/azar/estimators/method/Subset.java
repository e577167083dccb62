package org.azar.estimators.method;

import java.util.List;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.estimators.design.Independent;
import org.azar.estimators.pilot.Inputs;
import org.azar.estimators.rare.ProposalSearch;

/**
 * Subset simulation (Au and Beck, 2001): a rare event is reached through a nested sequence of commoner ones, by Markov chains. It
 * assumes no shape of the event, but needs far more evaluations than {@link CrossEntropy}. Each counts as a sample.
 */
public record Subset() implements Method {
    @Override
    public String name() {
        return "subset";
    }

    @Override
    public Stage stage() {
        return Stage.SHIFT;
    }

    @Override
    public Plan apply(Plan plan) {
        if (!plan.design().equals(Independent.CRUDE)
                || !plan.controls().isEmpty()
                || plan.weighting() != Weighting.NONE) {
            throw refusal("it makes its own samples, and combines with no other method");
        }
        if (Inputs.of(plan.model()).usesSide()) {
            throw refusal("its chains cannot move draws whose number varies, such as the terms of a compound");
        }
        ProposalSearch.objection(plan).ifPresent(why -> {
            throw refusal(why);
        });
        return plan;
    }

    @Override
    public List<Plan> tune(Plan plan, Pilot pilot) {
        return ProposalSearch.each(plan, pilot, ProposalSearch::bySubsets, "there is no rare event to climb towards");
    }
}
