/** Aggregate losses, reinsurance and ruin. */
module org.azar.insurance {
    requires transitive org.azar.api;
    requires transitive org.azar.estimators;
    requires transitive org.azar.formula;
    requires transitive org.azar.rng;
    requires static jakarta.inject;
    requires static jakarta.validation;

    exports org.azar.insurance.line;
    exports org.azar.insurance.loss;
    exports org.azar.insurance.ruin;

    // The host binds and validates scenario records by reflection.
    opens org.azar.insurance.loss;
    opens org.azar.insurance.plugin;
    opens org.azar.insurance.ruin;

    provides org.azar.api.plugin.Plugin with
            org.azar.insurance.plugin.InsurancePlugin;
}
