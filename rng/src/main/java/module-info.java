/** Random streams, vector kernels and distributions. */
module org.azar.rng {
    requires transitive org.azar.api;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.distribution;
    requires static jdk.incubator.vector;

    exports org.azar.rng;
    exports org.azar.rng.distribution;

    provides org.azar.api.plugin.Plugin with
            org.azar.rng.plugin.RngPlugin;
}
