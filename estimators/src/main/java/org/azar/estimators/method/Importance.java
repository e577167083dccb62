package org.azar.estimators.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Key;
import org.azar.api.input.Source;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.formula.FormulaModel;

/** Importance sampling: some variables are drawn from the user's proposals, and each path is weighted to make up for it. */
public record Importance(
        @Key("For each variable, the distribution to draw it from. It must cover the variable's support.")
        Map<String, Source> proposals,

        @Key(value = "How the weights are used.", byDefault = "plain")
        Estimator estimator)
        implements Method {

    /** How a mean is formed from weighted paths. */
    public enum Estimator {
        /** The average of weight times value, which is the best for rare events. */
        PLAIN,
        /** That average over the average weight. */
        RATIO,
        /** With the weights as a control of mean 1. */
        REGRESSION
    }

    public Importance {
        if (proposals.isEmpty()) {
            throw new IllegalArgumentException("give a proposal for at least one variable, as {z: normal(4, 1)}");
        }
        proposals = Collections.unmodifiableMap(new LinkedHashMap<>(proposals));
    }

    /** One proposal, written as a call such as {@code normal(4, 1)}. */
    public static Importance of(String variable, String proposal, Estimator estimator) {
        return new Importance(Map.of(variable, Source.of(proposal)), estimator);
    }

    @Override
    public String name() {
        return "importance";
    }

    @Override
    public Stage stage() {
        return Stage.PROPOSAL;
    }

    @Override
    public Plan apply(Plan plan) {
        FormulaModel model = FormulaModel.of(plan.model());
        String logWeight = Variables.logWeight(this, plan);
        for (Map.Entry<String, Source> proposal : proposals.entrySet()) {
            FormulaModel before = model;
            model = InvalidInputException.at(
                    proposal.getValue().path(),
                    () -> before.proposing(proposal.getKey(), proposal.getValue(), logWeight));
        }
        Weighting weighting = switch (estimator) {
            case PLAIN -> Weighting.PLAIN;
            case RATIO -> Weighting.RATIO;
            case REGRESSION -> Weighting.REGRESSION;
        };
        return Variables.weighted(plan, model, logWeight, weighting);
    }
}
