package org.azar.rng;

import java.util.Objects;
import org.azar.api.model.Draws;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's sequence, with the direction numbers of Joe and Kuo (2008), under Owen's nested scrambling. The scrambling is by
 * a hash in which each bit depends only on the more significant ones (Laine and Karras, 2011, with Vegdahl's constants).
 * Each point is uniform, and any 2^k points from a multiple of 2^k are spread evenly. An instance belongs to one thread.
 */
public final class SobolPoints {
    /** The dimensions for which there are direction numbers. */
    public static final int MOST_DIMENSIONS = 21_201;

    /** After 2 to this power points, the sequence starts again under a new scrambling. */
    private static final int BITS = 31;

    /** For each dimension loaded so far, its direction numbers with their bits reversed. */
    private static int[][] loaded = {};

    private final int[] words = new int[Draws.CAPACITY];
    private int[][] directions = {};

    /** Points for one thread. */
    public SobolPoints() {}

    private static synchronized int[][] covering(int dimension) {
        if (dimension >= loaded.length) {
            int[][] more = new int[Math.min(MOST_DIMENSIONS, Math.max(64, 4 * dimension))][BITS];
            var generator = new SobolSequenceGenerator(more.length);
            for (int bit = 0; bit < BITS; bit++) {
                // The generator runs in Gray code, in which this point is one direction number alone.
                double[] point = generator.skipTo((int) ((2L << bit) - 1));
                for (int i = 0; i < more.length; i++) {
                    more[i][bit] = Integer.reverse((int) (long) (point[i] * 0x1p32));
                }
            }
            loaded = more;
        }
        return loaded;
    }

    /**
     * Writes one coordinate of consecutive points.
     *
     * @param scrambling any number; different ones give independent sequences
     * @param first the index of the first point, a multiple of {@code count}
     * @param column holds uniforms, which supply the digits beyond the 32nd, and receives the coordinates
     * @param count a power of two, at most {@link Draws#CAPACITY}
     */
    public void fill(long scrambling, int dimension, long first, double[] column, int count) {
        if (Integer.bitCount(count) != 1 || count > words.length || first % count != 0) {
            throw new IllegalArgumentException(
                    "count must be a power of two up to " + words.length + " that divides first");
        }
        if (Objects.checkIndex(dimension, MOST_DIMENSIONS) >= directions.length) {
            directions = covering(dimension);
        }
        int[] direction = directions[dimension];
        words[0] = 0;
        for (int bit = 0; bit < BITS; bit++) {
            words[0] ^= (first >>> bit & 1) == 0 ? 0 : direction[bit];
        }
        for (int bit = 0, half = 1; half < count; bit++, half *= 2) {
            System.arraycopy(words, 0, words, half, half);
            flip(words, direction[bit], half, 2 * half);
        }
        long key = RandomStream.deriveSeed(scrambling, (first >>> BITS) * MOST_DIMENSIONS + dimension);
        scramble(words, (int) key, (int) (key >>> 32) | 1, count);
        reverse(words, count);
        for (int i = 0; i < count; i++) {
            // Placing the word in a double's fraction is quicker than converting it.
            double cell = Double.longBitsToDouble(Xoshiro.ONE_BITS | Integer.toUnsignedLong(words[i]) << 20) - 1;
            double u = cell + column[i] * 0x1p-32;
            column[i] = u < 1 ? u : Xoshiro.ALMOST_ONE;
        }
    }

    private static void flip(int[] words, int bits, int from, int to) {
        for (int i = from; i < to; i++) {
            words[i] ^= bits;
        }
    }

    private static void scramble(int[] words, int shift, int odd, int count) {
        for (int i = 0; i < count; i++) {
            int x = words[i];
            x = ((x ^ x * 0x3d20adea) + shift) * odd;
            x ^= x * 0x05526c56;
            words[i] = x ^ x * 0x53a22864;
        }
    }

    /** Written out in two loops, since the JIT vectorises these and not {@link Integer#reverse}. */
    private static void reverse(int[] words, int count) {
        for (int i = 0; i < count; i++) {
            int x = (words[i] & 0x55555555) << 1 | (words[i] >>> 1 & 0x55555555);
            words[i] = (x & 0x33333333) << 2 | (x >>> 2 & 0x33333333);
        }
        for (int i = 0; i < count; i++) {
            int x = (words[i] & 0x0f0f0f0f) << 4 | (words[i] >>> 4 & 0x0f0f0f0f);
            x = (x & 0x00ff00ff) << 8 | (x >>> 8 & 0x00ff00ff);
            words[i] = x << 16 | x >>> 16;
        }
    }
}
