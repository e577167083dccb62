/** Options and their Greeks, and the risk of portfolios. */
module org.azar.finance {
    requires transitive org.azar.api;
    requires transitive org.azar.estimators;
    requires transitive org.azar.formula;
    requires org.azar.rng;
    requires org.azar.stochastic;
    requires hipparchus.core;
    requires static jakarta.inject;
    requires static jakarta.validation;

    exports org.azar.finance.market;
    exports org.azar.finance.option;
    exports org.azar.finance.portfolio;
    exports org.azar.finance.pricing;
    exports org.azar.finance.risk;

    // The host binds and validates scenario records by reflection.
    opens org.azar.finance.plugin;
    opens org.azar.finance.pricing;
    opens org.azar.finance.risk;

    provides org.azar.api.plugin.Plugin with
            org.azar.finance.plugin.FinancePlugin;
}
