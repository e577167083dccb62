package org.azar.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
        List<String> words = new ArrayList<>(command);
        run.filter(each -> each.samples() > 0).ifPresent(each -> words.addAll(List.of("--seed", "" + each.seed())));
        return words.stream()
                .map(word -> word.matches("[\\w./=,:+%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
