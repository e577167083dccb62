/** Checks that a plugin's families and methods keep their contracts, for use in its tests. It needs no test framework. */
module org.azar.testkit {
    requires transitive org.azar.estimators;
    requires org.azar.rng;

    exports org.azar.testkit;
}
