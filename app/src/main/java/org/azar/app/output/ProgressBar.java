package org.azar.app.output;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.azar.api.run.Progress;

/** One line on a terminal that shows the current estimate and the time left. A short run never shows it. */
public final class ProgressBar implements AutoCloseable {
    private static final long FIRST_AFTER = 500_000_000;
    private static final long INTERVAL = 200_000_000;
    private static final int CELLS = 16;
    private static final int WIDTH = 79;
    private static final String CLEAR = "\r\u001B[K";

    private final PrintWriter terminal;
    private final LongSupplier clock;
    private final long start;
    private long due = FIRST_AFTER;
    private boolean shown;

    /** The clock counts nanoseconds. */
    public ProgressBar(PrintWriter terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        start = clock.getAsLong();
    }

    public void update(Supplier<Progress> snapshot) {
        long elapsed = clock.getAsLong() - start;
        if (elapsed < due) {
            return;
        }
        Progress progress = snapshot.get();
        int filled = (int) (progress.share() * CELLS);
        Rounded estimate = Rounded.of(progress.estimate());
        String bar = "#".repeat(filled) + ".".repeat(CELLS - filled);
        String left = duration((double) elapsed / 1e9 * (1 / progress.share() - 1));
        String current = progress.output() + " = " + estimate.value() + " +- " + estimate.stdError();
        String line = "[%s] %s%%  %s left  %s".formatted(bar, (int) (100 * progress.share()), left, current);
        terminal.print(CLEAR + line.substring(0, Math.min(WIDTH, line.length())));
        terminal.flush();
        shown = true;
        // A costly snapshot is taken less often, so that watching never slows a run by much.
        long now = clock.getAsLong() - start;
        due = now + Math.max(INTERVAL, 30 * (now - elapsed));
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : ConsoleResult.roughly(seconds / 3600) + " h";
    }

    @Override
    public void close() {
        if (shown) {
            terminal.print(CLEAR);
            terminal.flush();
        }
    }
}
