package org.azar.app.checkpoint;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.azar.api.result.RunFailedException;
import org.azar.api.state.Checkpoint;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.app.files.Refusal;
import org.azar.app.files.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's checkpoint. Every few seconds it asks the parts of the run for their states, and a thread of its own writes them. A
 * write that fails leaves the last good file, is reported, and does not stop the run.
 */
public final class CheckpointWriter implements AutoCloseable {
    /** Tests shorten the interval by this property. */
    private static final long INTERVAL_MILLIS = Long.getLong("azar.checkpoint.millis", 5000);

    private static final int TICKS_IN_INTERVAL = 10;

    private final Path file;
    private final Identity identity;
    private final Consumer<String> messages;

    private final Map<String, CheckpointFile.Part> parts = new ConcurrentSkipListMap<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(job -> {
        var thread = new Thread(job, "azar-checkpoint");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicBoolean changed = new AtomicBoolean(true);
    private final AtomicBoolean resumed = new AtomicBoolean();
    private final AtomicLong ticks = new AtomicLong();
    private final boolean hadProgress;
    private @Nullable RunFailedException failure;

    /** Throws a {@link Refusal} if what was saved belongs to another run. */
    public CheckpointWriter(Path file, Identity identity, Optional<CheckpointFile> saved, Consumer<String> messages) {
        this.file = file;
        this.identity = identity;
        this.messages = messages;

        saved.flatMap(old -> identity.objectionTo(old.identity())).ifPresent(why -> {
            throw CheckpointFile.refusal(file, "was written " + why);
        });
        saved.ifPresent(old -> old.parts().forEach(part -> parts.put(part.name(), part)));
        hadProgress = !parts.isEmpty();
        long tick = Math.max(1, INTERVAL_MILLIS / TICKS_IN_INTERVAL);
        var unused = clock.scheduleWithFixedDelay(this::tick, tick, tick, TimeUnit.MILLISECONDS);
    }

    private void tick() {
        write();
        ticks.incrementAndGet();
    }

    private synchronized void write() {
        if (!changed.getAndSet(false)) {
            return;
        }
        try {
            WholeFile.write(file, new CheckpointFile(identity, List.copyOf(parts.values()))::writeTo);
            failure = null;
        } catch (RunFailedException refused) {
            if (failure == null) {
                messages.accept(refused.getMessage() + ". The last good checkpoint is kept, and the run goes on.");
            }
            failure = refused;
        }
    }

    public Checkpoint part(String name) {
        return new Checkpoint() {
            private long keptIn = interval();

            @Override
            public boolean restore(Stateful state, long mostProgress) {
                CheckpointFile.Part part = parts.get(name);
                if (part == null || part.progress() > mostProgress) {
                    return false;
                }
                try {
                    Transfer.restore(part.state(), state);
                } catch (IllegalArgumentException misfit) {
                    throw CheckpointFile.refusal(file, "does not fit this run; a plugin may have changed");
                }
                if (hadProgress && !resumed.getAndSet(true)) {
                    messages.accept("Resuming from " + file + ".");
                }
                return true;
            }

            @Override
            public void offer(Stateful state, long progress) {
                if (keptIn < interval()) {
                    keep(state, progress);
                }
            }

            @Override
            public void keep(Stateful state, long progress) {
                keptIn = interval();
                CheckpointFile.Part earlier = parts.get(name);
                if (earlier == null || progress >= earlier.progress()) {
                    byte[] bytes = Transfer.save(state);
                    parts.put(name, new CheckpointFile.Part(name, progress, bytes));
                    changed.compareAndSet(false, earlier == null || !Arrays.equals(bytes, earlier.state()));
                }
            }
        };
    }

    private long interval() {
        return ticks.get() / TICKS_IN_INTERVAL;
    }

    /** Writes what is left to write. */
    @Override
    public synchronized void close() {
        clock.shutdown();
        changed.compareAndSet(false, failure != null);
        write();
        if (hadProgress && !resumed.get()) {
            messages.accept("The run started afresh, since " + file
                    + " has gone further than was asked, or was tuned for another length.");
        }
    }

    /** Throws {@link RunFailedException} if the last write failed. */
    public synchronized void checkWritten() {
        if (failure != null) {
            throw failure;
        }
    }
}
