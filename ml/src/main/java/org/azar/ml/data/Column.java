package org.azar.ml.data;

import java.util.List;
import java.util.stream.DoubleStream;
import org.azar.api.distribution.Domain;

/** One named thing that is known of every example. Arrays are not copied, and must not be changed. */
public sealed interface Column {
    String name();

    int size();

    /** Finite numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Numbers(String name, double[] values) implements Column {
        public Numbers {
            DoubleStream.of(values).forEach(value -> Domain.REAL.check(name, value));
        }

        @Override
        public int size() {
            return values.length;
        }
    }

    /** Categories, by their names. */
    record Labels(String name, List<String> values) implements Column {
        @Override
        public int size() {
            return values.size();
        }
    }

    /** Grey images of one size, line by line, as unsigned bytes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Images(String name, int height, int width, byte[] pixels) implements Column {
        public Images {
            if (height < 1 || width < 1 || pixels.length % ((long) height * width) != 0) {
                throw new IllegalArgumentException("the pixels must fill whole images of " + height + " by " + width);
            }
        }

        @Override
        public int size() {
            return pixels.length / (height * width);
        }
    }
}
