package org.azar.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A scenario from a file of many. Each begins with the line {@code --- # name}, and stands for one run with each of its
 * {@code # method:} lines, or for itself if it has none.
 *
 * @param expectations its {@code # expect:} lines
 */
record StoredRun(String name, ObjectNode scenario, List<String> expectations) {
    static List<StoredRun> allIn(Path file) throws IOException {
        List<StoredRun> runs = new ArrayList<>();
        String[] documents = ManualPage.read(file).text().split("(?m)^--- # ", -1);
        for (String document : List.of(documents).subList(1, documents.length)) {
            String[] nameAndText = document.split("\n", 2);
            ObjectNode scenario = parse(nameAndText[1]).asObject();
            var page = new ManualPage(file, document);
            List<String> methods = page.found("(?m)^# method: (.*)");
            List<String> expectations = page.found("(?m)^# expect: (.*)");
            if (methods.isEmpty()) {
                runs.add(new StoredRun(nameAndText[0], scenario, expectations));
            }
            for (String method : methods) {
                ObjectNode copy = scenario.deepCopy();
                copy.withObjectProperty("run").set("method", parse(method));
                String name = (nameAndText[0] + " " + method).replaceAll("name:|\\W", " ");
                runs.add(new StoredRun(name.strip().replaceAll(" +", "-"), copy, expectations));
            }
        }
        return runs;
    }

    static JsonNode parse(String yaml) {
        return JsonMapper.shared().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml));
    }

    /** Copies a folder's files to where runs can read them and write beside them. */
    static void copyFiles(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(file.getFileName().toString()));
            }
        }
    }

    String task() {
        return scenario.get("task").stringValue();
    }

    Path checkpoint(Path folder) {
        return folder.resolve(name + ".checkpoint");
    }

    /** The folder of the result and its tables. */
    Path out(Path folder) {
        return folder.resolve(name);
    }

    /** Runs in a folder that holds the data files, and resumes from this run's checkpoint if that is there too. */
    Invocation runIn(Path folder) {
        return invoke("run", folder, "--threads", 1, "--checkpoint", checkpoint(folder), "--out", out(folder));
    }

    Invocation invoke(String command, Path folder, Object... options) {
        try {
            Path file = Files.writeString(folder.resolve(name + ".scenario"), scenario.toString());
            return Invocation.of(Stream.concat(Stream.of(command, file, "--json"), Stream.of(options))
                    .toArray());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
