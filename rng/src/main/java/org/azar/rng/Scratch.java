package org.azar.rng;

import org.azar.api.model.Draws;

/** Working columns for the passes of a kernel, one set for each thread. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Scratch(double[] first, double[] second, double[] third) {
    private static final int KEPT = 8 * Draws.CAPACITY;
    private static final ThreadLocal<Scratch> OWN = ThreadLocal.withInitial(() -> allocate(KEPT));

    static Scratch of(int count) {
        return count <= KEPT ? OWN.get() : allocate(count);
    }

    private static Scratch allocate(int count) {
        return new Scratch(new double[count], new double[count], new double[count]);
    }
}
