package org.azar.rng;

import java.util.function.DoubleUnaryOperator;
import org.azar.api.model.RandomSource;

/**
 * Marsaglia and Tsang's ziggurat (2000) with 512 layers of equal area. The low 9 bits of a word pick the layer, the next
 * one the sign, and the top 52 the point, so the three are independent. Over 98% of words are accepted by one comparison.
 */
final class Ziggurat {
    private static final int LAYERS = 512;

    // The start of the tail and the area of a layer are those at which the top layer ends at the mode.
    static final Ziggurat NORMAL = new Ziggurat(
            true,
            3.852046150368391,
            0.002456766351541356,
            x -> StrictMath.exp(-x * x / 2),
            y -> Math.sqrt(-2 * StrictMath.log(y)));
    static final Ziggurat EXPONENTIAL = new Ziggurat(
            false, 8.481739963222731, 0.0019647856504077356, x -> StrictMath.exp(-x), y -> -StrictMath.log(y));

    private final boolean normal;
    private final double tailStart;

    /** The width of each layer, and then the same again, negated if the distribution is symmetric. */
    private final double[] widths = new double[2 * LAYERS];

    /** For each of those, the points below this lie wholly under the density. */
    private final long[] cores = new long[2 * LAYERS];

    private final double[] floor = new double[LAYERS + 1];

    private Ziggurat(
            boolean normal, double tailStart, double area, DoubleUnaryOperator density, DoubleUnaryOperator inverse) {
        this.normal = normal;
        this.tailStart = tailStart;
        floor[1] = density.applyAsDouble(tailStart);
        double[] core = new double[LAYERS];
        core[0] = tailStart;
        for (int layer = 1; layer < LAYERS; layer++) {
            floor[layer + 1] = floor[layer] + area / core[layer - 1];
            core[layer] = layer + 1 < LAYERS ? inverse.applyAsDouble(floor[layer + 1]) : 0;
        }
        for (int layer = 0; layer < LAYERS; layer++) {
            widths[layer] = layer == 0 ? area / floor[1] : core[layer - 1];
            widths[LAYERS + layer] = normal ? -widths[layer] : widths[layer];
            cores[layer] = (long) (core[layer] / widths[layer] * 0x1p52);
            cores[LAYERS + layer] = cores[layer];
        }
    }

    /** The height that the layers reach, which should be the density's peak of 1. */
    double peak() {
        return floor[LAYERS];
    }

    /** Turns each word into a variate; the few that miss a core take more from {@code random}. */
    void fill(long[] words, double[] out, int count, RandomSource random) {
        for (int i = 0; (i = points(words, widths, cores, out, i, count)) < count; i++) {
            out[i] = next(words[i], random);
        }
    }

    /** Writes points up to the first that misses its core, and returns its place. A loop that goes on and lists the misses is half as fast on JDK 17. */
    private static int points(long[] words, double[] widths, long[] cores, double[] out, int from, int count) {
        int i = from;
        for (; i < count; i++) {
            long word = words[i];
            // Masking by an array's own length spares the check of its bounds.
            if (word >>> 12 >= cores[(int) word & (cores.length - 1)]) {
                break;
            }
            out[i] = Xoshiro.toUniform(word) * widths[(int) word & (widths.length - 1)];
        }
        return i;
    }

    double next(long firstWord, RandomSource random) {
        for (long word = firstWord; ; word = random.nextLong()) {
            int layer = (int) word & (LAYERS - 1);
            double x = Xoshiro.toUniform(word) * widths[(int) word & (2 * LAYERS - 1)];
            if (word >>> 12 < cores[layer]) {
                return x;
            }
            if (layer == 0) {
                return normal ? Math.copySign(normalTail(random), x) : tailStart + random.nextExponential();
            }
            double height = floor[layer] + random.nextUniform() * (floor[layer + 1] - floor[layer]);
            if (height < Math.exp(normal ? -x * x / 2 : -x)) {
                return x;
            }
        }
    }

    /** Marsaglia's (1964) rejection from an exponential. */
    private double normalTail(RandomSource random) {
        while (true) {
            double excess = random.nextExponential() / tailStart;
            if (excess * excess < 2 * random.nextExponential()) {
                return tailStart + excess;
            }
        }
    }
}
