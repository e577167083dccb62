/** Brownian motion, stochastic differential equations, multilevel Monte Carlo, and the PDEs that they solve. */
module org.azar.stochastic {
    requires transitive org.azar.api;
    requires transitive org.azar.estimators;
    requires transitive org.azar.formula;
    requires org.azar.rng;
    requires static jakarta.inject;
    requires static jakarta.validation;

    exports org.azar.stochastic.brownian;
    exports org.azar.stochastic.multilevel;
    exports org.azar.stochastic.pde;
    exports org.azar.stochastic.process;
    exports org.azar.stochastic.sde;

    // The host binds and validates scenario records by reflection.
    opens org.azar.stochastic.pde;
    opens org.azar.stochastic.plugin;

    provides org.azar.api.plugin.Plugin with
            org.azar.stochastic.plugin.StochasticPlugin;
}
