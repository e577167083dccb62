package org.azar.rng.plugin;

import java.util.List;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Plugin;
import org.azar.rng.distribution.Distributions;

/** Contributes the built-in families. */
public final class RngPlugin implements Plugin {
    @Override
    public String id() {
        return "rng";
    }

    @Override
    public String summary() {
        return "Probability distributions.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.copyOf(Distributions.families());
    }
}
