package org.azar.insurance.plugin;

import java.util.List;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Plugin;

/** Contributes the tasks of insurance. */
public final class InsurancePlugin implements Plugin {
    @Override
    public String id() {
        return "insurance";
    }

    @Override
    public String summary() {
        return "Aggregate losses before and after reinsurance, and the probability of ruin.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(AggregateLossTask.TYPE, RuinTask.TYPE);
    }
}
