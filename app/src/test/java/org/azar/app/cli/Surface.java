package org.azar.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.azar.api.distribution.Form;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Family;
import org.azar.api.plugin.Plugin;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

/** Lists what scenarios and scripts may rely on in the version that is on the class path, one fact to a line. */
final class Surface {
    private static final Pattern CALL = Pattern.compile("(\\w+)\\(");

    private final SortedSet<String> lines = new TreeSet<>();

    private Surface() {}

    /** Functions, result keys and table columns are those of some runs, which were made in the folder. */
    static SortedSet<String> of(Map<StoredRun, Invocation> runs, Path folder) throws IOException {
        var surface = new Surface();
        ScenarioKeys.all().forEach(key -> surface.add("key", key));
        ServiceLoader.load(Plugin.class).forEach(surface::addPlugin);
        var silent = new PrintWriter(Writer.nullWriter());
        surface.addCommand(
                new CommandLine(new AzarCommand(new Terminal(silent, silent, false, () -> false), Optional.empty())));
        ManualPage.warningCodes().forEach(code -> surface.add("warning", code));
        for (Map.Entry<StoredRun, Invocation> run : runs.entrySet()) {
            if (run.getValue().status() == 0) {
                surface.addRun(run.getKey(), folder);
            }
        }
        Path scenario = Files.writeString(
                folder.resolve("surface.yaml"),
                "{task: estimate, variables: {x: 'normal(0, 1)'}, outputs: {m: mean(exp(x))}, run: {seed: 1, samples: 1024}}");
        surface.addKeys(
                "result compare ",
                StoredRun.parse(Invocation.of("compare", scenario, "--json").out()));
        Path samples = folder.resolve("samples");
        Invocation.of(
                "run",
                scenario,
                "--out",
                samples,
                "--write-samples",
                "--set",
                "run.method={name: tilt, variable: x, theta: 1}");
        surface.addFiles("estimate", samples);
        surface.addExitStatuses(scenario);
        return surface.lines;
    }

    private void add(String kind, Object fact) {
        lines.add(kind + " " + fact);
    }

    /** A form has a line for each of its parameters, with those before it, so that a later release may add one at the end. */
    private void addPlugin(Plugin plugin) {
        add("plugin", plugin.id());
        for (Family family : Catalog.of(plugin.contributions()).families()) {
            for (Form form : family.forms()) {
                var line = new StringBuilder(family.name());
                form.parameters()
                        .forEach(each -> add("distribution", line.append(' ').append(each.name())));
            }
        }
    }

    private void addCommand(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        add("command", name);
        command.getCommandSpec().optionsMap().keySet().forEach(option -> add("option", name + " " + option));
        command.getSubcommands().values().forEach(this::addCommand);
    }

    private void addRun(StoredRun run, Path folder) throws IOException {
        CALL.matcher(run.scenario().toString()).results().forEach(call -> add("function", call.group(1)));
        addKeys(
                "result " + run.task() + " ",
                StoredRun.parse(Files.readString(run.out(folder).resolve("result.json"))));
        addFiles(run.task(), run.out(folder));
    }

    private void addFiles(String task, Path out) throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                String name = task + " " + file.getFileName();
                add("file", name);
                if (name.endsWith(".csv")) {
                    List.of(Files.readAllLines(file).get(0).split(",", -1))
                            .forEach(column -> add("column", name + " " + column));
                }
            }
        }
    }

    private void addKeys(String prefix, JsonNode node) {
        if (node.isArray()) {
            node.forEach(item -> addKeys(prefix, item));
        }
        node.properties().forEach(member -> {
            lines.add(prefix + member.getKey());
            // Which task warns may change. The keys of a warning are those of the run that ends on its budget.
            if (!member.getKey().equals("warnings")) {
                addKeys(prefix + member.getKey() + ".", member.getValue());
            }
        });
    }

    private void addExitStatuses(Path scenario) {
        Invocation budget = Invocation.of(
                "run",
                scenario,
                "--json",
                "--set",
                "outputs.m=probability(uniform(0, 1) > 2)",
                "--set",
                "run={seed: 1, method: crude, absolute_error: 1e-9, max_samples: 5000}");
        addKeys("result warnings.", budget.json().path("warnings"));
        addExitStatus("the budget runs out", budget);
        addExitStatus("done", Invocation.of("run", scenario, "--json"));
        addExitStatus("an output is NaN", Invocation.of("run", scenario, "--set", "outputs.m=mean(log(normal(0, 1)))"));
        addExitStatus("a key is unknown", Invocation.of("run", scenario, "--set", "no_such_key=1"));
        addExitStatus("an option is unknown", Invocation.of("run", scenario, "--no-such-option"));
        addExitStatus(
                "interrupted",
                Invocation.interruptedBy(() -> true, "run", scenario, "--json", "--set", "run.samples=1e6"));
    }

    private void addExitStatus(String cause, Invocation run) {
        String status = run.out().isEmpty()
                ? ""
                : ", with the status " + run.json().path("status").stringValue();
        add("exit", run.status() + " when " + cause + status);
    }
}
