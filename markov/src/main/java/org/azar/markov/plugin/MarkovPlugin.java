package org.azar.markov.plugin;

import java.util.List;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Plugin;

/** Contributes the tasks of Markov chains. */
public final class MarkovPlugin implements Plugin {
    @Override
    public String id() {
        return "markov";
    }

    @Override
    public String summary() {
        return "Markov chains, exact sampling, Bayesian MCMC, the Ising model and simulated annealing.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(ChainTask.TYPE, RecursionTask.TYPE, McmcTask.TYPE, IsingTask.TYPE, AnnealTask.TYPE);
    }
}
