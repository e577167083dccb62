package org.azar.estimators.method;

import java.util.List;
import java.util.OptionalLong;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.estimators.design.Latin;

/** Latin hypercubes (McKay, Beckman and Conover, 1979), which remove the part of the variance that each input makes alone. */
public record LatinHypercube() implements Method {
    private static final int FEWEST_CUBES = 128;

    @Override
    public String name() {
        return "latin-hypercube";
    }

    @Override
    public Stage stage() {
        return Stage.POINTS;
    }

    @Override
    public Plan apply(Plan plan) {
        return plan.with(new Latin(128));
    }

    @Override
    public List<Plan> tune(Plan plan, Pilot pilot) {
        OptionalLong samples = pilot.plannedSamples();
        long wanted = Math.max(8, Math.min(1024, samples.orElse(0) / FEWEST_CUBES));
        return List.of(samples.isEmpty() ? plan : plan.with(new Latin((int) Long.highestOneBit(wanted))));
    }
}
