package org.azar.stochastic.plugin;

import java.util.List;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Plugin;

/** Contributes the tasks of stochastic calculus. */
public final class StochasticPlugin implements Plugin {
    @Override
    public String id() {
        return "stochastic-calculus";
    }

    @Override
    public String summary() {
        return "Stochastic differential equations, multilevel Monte Carlo, and the PDEs that random paths solve.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(SdeTask.TYPE, ConvergenceTask.TYPE, FeynmanKacTask.TYPE, DirichletTask.TYPE);
    }
}
