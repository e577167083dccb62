package org.azar.estimators.method;

import java.util.List;
import java.util.Optional;
import org.azar.api.input.Key;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.estimators.pilot.Conditioning;
import org.jspecify.annotations.Nullable;

/**
 * Conditional Monte Carlo: a variable is integrated out exactly, given the others. It applies to a mean, probability or
 * density that is linear, a threshold or a hinge in the variable. Other outputs are sampled as they are.
 */
public record Conditional(
        @Key("The variable to integrate out. Left out, a pilot picks one for each output.") @Nullable
        String integrate) implements Method {
    @Override
    public String name() {
        return "conditional";
    }

    @Override
    public Stage stage() {
        return Stage.CONDITIONING;
    }

    @Override
    public Plan apply(Plan plan) {
        try {
            Conditioning conditioning = Conditioning.of(plan, Optional.ofNullable(integrate));
            conditioning.checked();
            if (conditioning.isIdle()) {
                throw refusal("there is no mean, probability or density to integrate");
            }
            return plan;
        } catch (IllegalArgumentException misfit) {
            throw refusal(String.valueOf(misfit.getMessage()));
        }
    }

    @Override
    public List<Plan> tune(Plan plan, Pilot pilot) {
        return List.of(Conditioning.of(plan, Optional.ofNullable(integrate)).best(pilot));
    }
}
