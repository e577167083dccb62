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
import org.azar.app.cli.Spreader;
import org.azar.app.files.Refusal;
import org.azar.app.plugins.Host;
import org.azar.app.plugins.Plugins;
import org.azar.app.scenario.Constraints;
import org.azar.app.scenario.Scenario;
import org.azar.app.tables.TableFiles;

/** A run's scenario, data and outside plugins, as they travel to the executors. */
final class Shipment implements Stateful {
    private String scenario = "";
    private final List<String> assignments = new ArrayList<>();
    private final List<String> selection = new ArrayList<>();
    private final List<Parcel> data = new ArrayList<>();
    private final List<Parcel> jars = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Parcel(String name, byte[] bytes) {
        static Parcel of(String name, Path file) {
            try {
                return new Parcel(name, Files.readAllBytes(file));
            } catch (IOException failure) {
                throw new Refusal("cannot read " + file + ": " + Refusal.reason(file, failure), failure);
            }
        }
    }

    static Shipment of(Spreader.Inputs inputs) {
        var shipment = new Shipment();
        shipment.scenario = inputs.scenario();
        shipment.assignments.addAll(inputs.assignments());
        shipment.selection.addAll(inputs.selection());
        inputs.data().forEach(file -> shipment.data.add(Parcel.of(file.name(), file.path())));
        inputs.jars().forEach(jar -> shipment.jars.add(Parcel.of(String.valueOf(jar.getFileName()), jar)));
        return shipment;
    }

    @Override
    public void transfer(Transfer transfer) {
        scenario = transfer.of(scenario);
        for (List<String> texts : List.of(assignments, selection)) {
            transfer.over(texts, () -> "", transfer::of);
        }
        for (List<Parcel> parcels : List.of(data, jars)) {
            transfer.over(
                    parcels,
                    () -> new Parcel("", new byte[0]),
                    parcel -> new Parcel(transfer.of(parcel.name), transfer.of(parcel.bytes)));
        }
    }

    /** Writes the files into an empty folder, and prepares the scenario from them as the driver did. */
    Job unpack(Path folder, RunControl control) throws IOException {
        Map<String, Path> places = new HashMap<>();
        for (Parcel file : data) {
            places.put(file.name, Files.write(folder.resolve("data-" + places.size()), file.bytes));
        }
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (Parcel jar : jars) {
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
