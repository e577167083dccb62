package org.azar.estimators.method;

import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.estimators.design.ScrambledSobol;

/**
 * Scrambled Sobol points, which fill the space of the inputs evenly. The error comes from 128 independent scramblings, each
 * of a power of two points, so the samples are rounded up and a run to a target doubles at each step.
 */
public record Sobol() implements Method {
    @Override
    public String name() {
        return "sobol";
    }

    @Override
    public Stage stage() {
        return Stage.POINTS;
    }

    @Override
    public Plan apply(Plan plan) {
        return plan.with(ScrambledSobol.USUAL);
    }
}
