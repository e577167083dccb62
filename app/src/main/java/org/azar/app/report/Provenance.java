package org.azar.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.azar.api.result.Sampling;
import org.azar.app.files.InputFile;

/**
 * What is needed to repeat a run.
 *
 * @param command the words of the command, without the seed
 * @param scenario the text of the file
 * @param plugins those that were selected, each with its jar if it is not built in
 */
public record Provenance(
        String file, String task, List<String> command, String scenario, List<InputFile> data, List<String> plugins) {
    /** The command as a shell would take it, with the run's seed if it had one. */
    String commandLine(Optional<Sampling> run) {
        return Stream.concat(
                        command.stream(),
                        run.stream()
                                .filter(each -> each.samples() > 0)
                                .flatMap(each -> Stream.of("--seed", Long.toString(each.seed()))))
                .map(word -> word.matches("[\\w./=,:+%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
