package org.azar.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.azar.api.result.Result;
import org.azar.api.run.Cluster;
import org.azar.app.files.InputFile;

/** Opens the cluster that a host other than the plain one runs its blocks on. */
@FunctionalInterface
public interface ClusterLauncher {
    /** Does the work of a run while the cluster is open. */
    Result launch(Inputs inputs, Function<Cluster, Result> work);

    /**
     * All that another process needs to follow a run.
     *
     * @param assignments the changes to the scenario, the seed among them
     * @param selection the ids of the selected plugins
     */
    record Inputs(
            String scenario, List<String> assignments, List<InputFile> data, List<Path> jars, List<String> selection) {}
}
