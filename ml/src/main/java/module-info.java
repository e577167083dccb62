/** Stochastic gradient methods and neural networks. */
module org.azar.ml {
    requires transitive org.azar.api;
    requires transitive org.azar.formula;
    requires org.azar.estimators;
    requires com.grack.nanojson;
    requires static jakarta.inject;
    requires static jakarta.validation;

    exports org.azar.ml.data;
    exports org.azar.ml.minimize;
    exports org.azar.ml.model;
    exports org.azar.ml.optimizer;

    // The host binds and validates scenario records by reflection.
    opens org.azar.ml.plugin;

    provides org.azar.api.plugin.Plugin with
            org.azar.ml.plugin.MlPlugin;
}
