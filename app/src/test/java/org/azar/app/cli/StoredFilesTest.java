package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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

/**
 * What users stored with a release must open in every later one. The files under {@code stored} were written by the release that
 * names their folder, and are never written again.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored/0.1.0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"estimate", "mcmc", "train"})
    void aCheckpointResumesToTheResultThatItHeld(String task) throws IOException {
        Path checkpoint = Files.copy(STORED.resolve(task + ".checkpoint"), folder.resolve("copy"));
        Invocation run = Invocation.of("run", STORED.resolve(task + ".yaml"), "--json", "--checkpoint", checkpoint);
        assertThat(run.err()).contains("Resuming");
        assertHolds(run, task);
    }

    @Test
    void aModelPredictsAsItDid() throws IOException {
        assertHolds(Invocation.of("run", STORED.resolve("predict.yaml"), "--json"), "predict");
    }

    private static void assertHolds(Invocation run, String task) throws IOException {
        JsonNode stored = JsonMapper.shared().readTree(Files.readString(STORED.resolve(task + ".json")));
        assertHolds(run.json(), stored.asObject().without(List.of("timing", "version")), task);
    }

    /** A later result may have more keys, and other words. */
    private static void assertHolds(JsonNode now, JsonNode then, String path) {
        assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
        if (then.isNumber() && path.endsWith("/evaluations")) {
            // The audit for rare causes adds its own.
            assertThat(now.longValue()).as(path).isBetween(then.longValue(), then.longValue() + 1024);
        } else if (then.isNumber()) {
            // The ends of an interval may be corrected, as for skew.
            boolean end = path.endsWith("/low") || path.endsWith("/high");
            assertThat(now.doubleValue()).as(path).isCloseTo(then.doubleValue(), withinPercentage(end ? 1 : 0.1));
        }
        then.properties()
                .forEach(member ->
                        assertHolds(now.path(member.getKey()), member.getValue(), path + "/" + member.getKey()));
        for (int i = 0; then.isArray() && i < then.size(); i++) {
            assertHolds(now.path(i), then.get(i), path + "/" + i);
        }
    }
}
