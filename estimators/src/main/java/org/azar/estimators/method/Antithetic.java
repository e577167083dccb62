package org.azar.estimators.method;

import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.estimators.design.AntitheticDesign;

/**
 * Pairs each path with its mirror image (Hammersley and Morton, 1956). It gains on outputs that rise or fall with each
 * input, and loses on symmetric ones. The error comes from the pairs.
 */
public record Antithetic() implements Method {
    @Override
    public String name() {
        return "antithetic";
    }

    @Override
    public Stage stage() {
        return Stage.MIRROR;
    }

    @Override
    public Plan apply(Plan plan) {
        return plan.with(new AntitheticDesign(plan.design()));
    }
}
