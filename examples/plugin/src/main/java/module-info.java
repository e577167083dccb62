/** A plugin for wind power. Azar's docs/plugins.md says how to build and run it. */
module wind {
    requires org.azar.estimators;
    requires org.azar.rng;
    requires static jakarta.inject;
    requires static jakarta.validation;

    provides org.azar.api.plugin.Plugin with
            wind.WindPlugin;
}
