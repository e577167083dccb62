package org.azar.api.method;

/** The independent, identically distributed pieces of a sample, from whose spread its errors are estimated. */
public sealed interface Replication {
    /** Many short runs of {@code size} consecutive samples: 1 for plain sampling, 2 for antithetic pairs. */
    record Units(int size) implements Replication {
        public Units {
            if (size < 1) {
                throw new IllegalArgumentException("size must be at least 1, not " + size);
            }
        }
    }

    /** A few long sequences that grow side by side, such as scramblings of Sobol points. Each has a power of two samples. */
    record Strands(int count) implements Replication {
        public Strands {
            if (count < 2) {
                throw new IllegalArgumentException("count must be at least 2, not " + count);
            }
        }
    }
}
