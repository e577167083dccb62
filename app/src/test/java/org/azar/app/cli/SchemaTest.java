package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SchemaTest {
    private static final com.networknt.schema.Schema SCHEMA = com.networknt.schema.SchemaRegistry.withDefaultDialect(
                    com.networknt.schema.SpecificationVersion.DRAFT_7)
            .getSchema(Invocation.of("schema").out());

    @TempDir
    Path folder;

    private static List<String> faults(String yaml) {
        Object tree = new org.snakeyaml.engine.v2.api.Load(
                        org.snakeyaml.engine.v2.api.LoadSettings.builder().build())
                .loadFromString(yaml);
        return SCHEMA.validate(JsonMapper.shared().<JsonNode>valueToTree(tree)).stream()
                .map(Object::toString)
                .toList();
    }

    @Test
    void everyExampleAndStarterFitsIt() throws IOException {
        for (Path example : CommandsTest.examples()) {
            assertThat(faults(Files.readString(example))).as("%s", example).isEmpty();
        }
        assertThat(CommandsTest.tasks())
                .isNotEmpty()
                .allSatisfy(task ->
                        assertThat(faults(Invocation.of("new", task).out())).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{task: estimat}",
                "{task: estimate}",
                "{task: estimate, outputs: {}}",
                "{task: estimate, outputs: {m: mean(1)}, output: 1}",
                "{task: estimate, outputs: {m: mean(1)}, run: {samples: 1}}",
                "{task: estimate, outputs: {m: mean(1)}, run: {samples: many}}",
                "{task: estimate, outputs: {m: mean(1)}, run: {confidence: 1}}",
                "{task: estimate, outputs: {m: mean(1)}, run: {method: wolff}}",
                "{task: estimate, outputs: {m: mean(1)}, run: {method: [crude, {name: sobol, strata: 4}]}}",
                "{task: ising, size: 4, beta: 1, boundary: open}"
            })
    void itRefusesWhatTheHostRefuses(String scenario) throws IOException {
        assertThat(faults(scenario)).isNotEmpty();
        Invocation.of("check", Files.writeString(folder.resolve("s.yaml"), scenario))
                .assertRefused("s.yaml:1");
    }

    @Test
    void itHasOnlyTheSelectedPluginsAndDescribesTheirKeys() {
        assertThat(Invocation.of("schema", "--plugins", "rng,estimators").out())
                .contains("Fixes every digit of the result.")
                .doesNotContain("portfolio-risk");
    }
}
