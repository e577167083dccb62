/** Markov chains, exact sampling, Bayesian MCMC and annealing. */
module org.azar.markov {
    requires transitive org.azar.api;
    requires transitive org.azar.formula;
    requires org.azar.estimators;
    requires hipparchus.core;
    requires hipparchus.fft;
    requires org.apache.commons.statistics.distribution;
    requires static jakarta.inject;
    requires static jakarta.validation;

    exports org.azar.markov.anneal;
    exports org.azar.markov.chain;
    exports org.azar.markov.ising;
    exports org.azar.markov.mcmc;
    exports org.azar.markov.series;

    // The host binds and validates scenario records by reflection.
    opens org.azar.markov.plugin;

    provides org.azar.api.plugin.Plugin with
            org.azar.markov.plugin.MarkovPlugin;
}
