/** A small outside plugin. docs/plugins.md says how to build and run it. */
module dice {
    requires org.azar.estimators;
    requires static jakarta.inject;
    requires static jakarta.validation;

    provides org.azar.api.plugin.Plugin with
            dice.DicePlugin;
}
