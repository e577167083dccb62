/** The block engine, statistics and sampling methods. */
module org.azar.estimators {
    requires transitive org.azar.api;
    requires transitive org.azar.formula;
    requires org.azar.rng;
    requires org.apache.commons.statistics.distribution;
    requires static jakarta.inject;
    requires static jakarta.validation;

    exports org.azar.estimators;
    exports org.azar.estimators.method;

    // The host binds and validates scenario records by reflection.
    opens org.azar.estimators.method;
    opens org.azar.estimators.plugin;

    provides org.azar.api.plugin.Plugin with
            org.azar.estimators.plugin.EstimatorsPlugin;
}
