package org.azar.app.cli;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.azar.api.run.Cluster;
import org.azar.api.run.Progress;
import org.azar.api.run.RunControl;
import org.azar.api.state.Checkpoint;
import org.azar.app.checkpoint.CheckpointWriter;
import org.azar.app.output.ProgressBar;
import org.azar.app.output.Timing;
import org.jspecify.annotations.Nullable;

/** The host's control of a run: it sets the threads, passes on Ctrl-C, shows progress and takes the time. */
final class RunMonitor implements RunControl {
    static final int MOST_THREADS = 1024;

    private final Terminal terminal;
    private final int threads;
    private final Set<Extra> wanted = EnumSet.noneOf(Extra.class);
    private @Nullable ProgressBar bar;
    private @Nullable CheckpointWriter writer;
    private @Nullable Cluster cluster;

    record Timed<T>(T outcome, Timing timing) {}

    RunMonitor(Terminal terminal, int threads) {
        this.terminal = terminal;
        this.threads = threads;
    }

    <T> Timed<T> over(Supplier<T> work) {
        long start = System.nanoTime();
        try (var shown = new ProgressBar(terminal.err(), System::nanoTime)) {
            bar = terminal.interactive() ? shown : null;
            T outcome = work.get();
            return new Timed<>(outcome, new Timing((double) (System.nanoTime() - start) / 1e9, threads));
        }
    }

    void want(Extra extra, boolean asked) {
        if (asked) {
            wanted.add(extra);
        }
    }

    void keepIn(CheckpointWriter value) {
        writer = value;
    }

    void drawOn(Cluster value) {
        cluster = value;
    }

    @Override
    public Checkpoint checkpoint(String part) {
        return writer == null ? Checkpoint.NONE : writer.part(part);
    }

    @Override
    public Optional<Cluster> cluster() {
        return Optional.ofNullable(cluster);
    }

    @Override
    public boolean wants(Extra extra) {
        return wanted.contains(extra);
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public boolean stopRequested() {
        return terminal.interrupted().getAsBoolean();
    }

    @Override
    public void progress(Supplier<Progress> snapshot) {
        if (bar != null) {
            bar.update(snapshot);
        }
    }
}
