package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a command printed, and how it ended. */
record Invocation(int status, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs a command in this JVM. */
    static Invocation of(Object... arguments) {
        return interruptedBy(() -> false, arguments);
    }

    static Invocation interruptedBy(BooleanSupplier interrupted, Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        var terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false, interrupted);
        int status = Main.run(
                terminal,
                Optional.empty(),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** The result, less its timing. */
    JsonNode json() {
        assertThat(out).as(err).startsWith("{");
        return JsonMapper.shared().readTree(out).asObject().without("timing");
    }

    double number(String pointer) {
        return json().at(pointer).doubleValue();
    }

    /** Demands an estimate within four standard errors of the truth, and a bounded error. */
    void assertEstimate(String pointer, double truth, double largestError) {
        double error = number(pointer + "/std_error");
        assertThat(number(pointer + "/value")).as(pointer).isCloseTo(truth, within(4 * error));
        assertThat(error).as(pointer).isLessThan(largestError);
    }

    void assertRefused(String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ");
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
