/** The host: command line, scenario files and plugin loading. */
@SuppressWarnings("requires-automatic") // Guice has a module name but no descriptor.
module org.azar.app {
    requires org.azar.api;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires com.google.common;
    requires com.google.guice;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires jakarta.inject;
    requires jakarta.validation;
    requires org.dhatim.fastexcel.reader;
    requires org.hibernate.validator;
    requires org.slf4j;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    opens org.azar.app.cli to
            info.picocli;
    opens org.azar.app.plugins to
            com.google.guice;
    opens org.azar.app.report to
            com.samskivert.jmustache;

    uses org.azar.api.plugin.Plugin;

    provides ch.qos.logback.classic.spi.Configurator with
            org.azar.app.cli.Logging;
}
