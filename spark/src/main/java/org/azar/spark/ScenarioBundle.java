package org.azar.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.app.cli.ClusterLauncher;
import org.azar.app.files.Refusal;
import org.azar.app.plugins.Host;
import org.azar.app.plugins.Plugins;
import org.azar.app.scenario.Constraints;
import org.azar.app.scenario.Scenario;
import org.azar.app.tables.TableFiles;

/** A run's scenario, data and outside plugins, as they travel to the executors. */
final class ScenarioBundle implements Stateful {
    private String scenario = "";
    private final List<String> assignments = new ArrayList<>();
    private final List<String> selection = new ArrayList<>();
    private final List<BundledFile> data = new ArrayList<>();
    private final List<BundledFile> jars = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record BundledFile(String name, byte[] bytes) {
        static BundledFile of(String name, Path file) {
            try {
                return new BundledFile(name, Files.readAllBytes(file));
            } catch (IOException failure) {
                throw new Refusal("cannot read " + file + ": " + Refusal.reason(file, failure), failure);
            }
        }
    }

    static ScenarioBundle of(ClusterLauncher.Inputs inputs) {
        var bundle = new ScenarioBundle();
        bundle.scenario = inputs.scenario();
        bundle.assignments.addAll(inputs.assignments());
        bundle.selection.addAll(inputs.selection());
        inputs.data().forEach(file -> bundle.data.add(BundledFile.of(file.name(), file.path())));
        inputs.jars().forEach(jar -> bundle.jars.add(BundledFile.of(String.valueOf(jar.getFileName()), jar)));
        return bundle;
    }

    @Override
    public void transfer(Transfer transfer) {
        scenario = transfer.of(scenario);
        for (List<String> texts : List.of(assignments, selection)) {
            transfer.over(texts, () -> "", transfer::of);
        }
        for (List<BundledFile> files : List.of(data, jars)) {
            transfer.over(
                    files,
                    () -> new BundledFile("", new byte[0]),
                    file -> new BundledFile(transfer.of(file.name), transfer.of(file.bytes)));
        }
    }

    /** Writes the files into an empty folder, and prepares the scenario from them as the driver did. */
    Job unpack(Path folder, RunControl control) throws IOException {
        Map<String, Path> places = new HashMap<>();
        for (BundledFile file : data) {
            places.put(file.name, Files.write(folder.resolve("data-" + places.size()), file.bytes));
        }
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (BundledFile jar : jars) {
            Files.write(plugins.resolve(jar.name), jar.bytes);
        }
        Scenario read = Scenario.read(Files.writeString(folder.resolve("scenario.yaml"), scenario));
        for (String assignment : assignments) {
            read = read.set(assignment, "--set");
        }
        var tables = new TableFiles(name -> places.getOrDefault(name, folder.resolve("absent")));
        return read.prepare(new Host(Plugins.load(List.of(plugins), selection), control, tables), new Constraints())
                .job();
    }
}
