package org.azar.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkFiles;
import org.azar.api.method.Block;
import org.azar.api.result.RunFailedException;
import org.azar.api.run.Cluster;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.state.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * An executor's copy of the run. It replays the driver's run, pilots and all, but takes each earlier stage's end from the driver, and
 * stops at the stage that a task names. An executor serves one application, and so one run.
 */
final class ExecutorRun implements RunControl, Cluster {
    private static @Nullable ExecutorRun only;

    private final Job job;
    private final Map<String, byte[]> ends = new HashMap<>();
    private String wanted = "";
    private @Nullable Stage reached;

    /** Ends the job, which has served its purpose. */
    private static final class StageReached extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private ExecutorRun(byte[] saved) throws IOException {
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        var bundle = new ScenarioBundle();
        Transfer.restore(saved, bundle);
        // Spark clears this folder when the application ends.
        job = bundle.unpack(Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "azar"), this);
    }

    static synchronized Stage reach(BlockTask task) throws IOException {
        if (only == null) {
            only = new ExecutorRun(task.bundle().value());
        }
        return only.follow(task);
    }

    private Stage follow(BlockTask task) {
        if (reached != null && reached.name().equals(task.stage())) {
            return reached;
        }
        task.ends().forEach((name, state) -> ends.putIfAbsent(name, state.value()));
        wanted = task.stage();
        try {
            job.run();
        } catch (StageReached signal) {
            return requireNonNull(reached);
        }
        throw planMismatch();
    }

    private static RunFailedException planMismatch() {
        return new RunFailedException(
                "an executor made another plan than the driver did; give them the same version of Java");
    }

    @Override
    public Optional<byte[]> begin(Stage stage) {
        if (stage.name().equals(wanted)) {
            reached = stage;
            throw new StageReached();
        }
        return Optional.of(Optional.ofNullable(ends.get(stage.name())).orElseThrow(ExecutorRun::planMismatch));
    }

    @Override
    public Optional<Cluster> cluster() {
        return Optional.of(this);
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public int appetite() {
        return 1;
    }

    @Override
    public List<byte[]> draw(Stage stage, byte[] pattern, List<Block> blocks, BooleanSupplier stop) {
        return stage.draw(pattern, blocks);
    }

    @Override
    public void end(Stage stage, byte[] state) {}
}
