package org.azar.app.output;

import java.util.Locale;

/** What a run cost. It is the only part of a result that differs between two runs with one seed. */
public record Timing(double seconds, int threads) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s on %d thread%s", seconds, threads, threads == 1 ? "" : "s");
    }
}
