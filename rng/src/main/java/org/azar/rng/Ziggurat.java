package org.azar.rng;

import java.util.function.DoubleUnaryOperator;
import org.azar.api.model.RandomSource;

/**
 * Marsaglia and Tsang's ziggurat (2000) with 512 layers of equal area. The low 9 bits of a word pick the layer and the
 * top 54 the point in it, so the two are independent. Over 98% of words are accepted by one comparison.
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

    /** The width of each layer, over the largest point. */
    private final double[] scale = new double[LAYERS];

    /** How far each layer lies wholly under the density. */
    private final double[] core = new double[LAYERS];

    private final double[] floor = new double[LAYERS + 1];

    private Ziggurat(
            boolean normal, double tailStart, double area, DoubleUnaryOperator density, DoubleUnaryOperator inverse) {
        this.normal = normal;
        this.tailStart = tailStart;
        floor[1] = density.applyAsDouble(tailStart);
        core[0] = tailStart;
        for (int layer = 1; layer < LAYERS; layer++) {
            floor[layer + 1] = floor[layer] + area / core[layer - 1];
            core[layer] = layer + 1 < LAYERS ? inverse.applyAsDouble(floor[layer + 1]) : 0;
        }
        for (int layer = 0; layer < LAYERS; layer++) {
            scale[layer] = (layer == 0 ? area / floor[1] : core[layer - 1]) * (normal ? 0x1p-53 : 0x1p-54);
        }
    }

    /** The height that the layers reach, which should be the density's peak of 1. */
    double peak() {
        return floor[LAYERS];
    }

    /** Turns each word into a variate; the few that miss a core take more from {@code random}. */
    void fill(long[] words, double[] out, int count, RandomSource random) {
        for (int i = 0; (i = normal ? signedCores(words, out, i, count) : cores(words, out, i, count)) < count; i++) {
            out[i] = next(words[i], random);
        }
    }

    private int signedCores(long[] words, double[] out, int from, int count) {
        for (int i = from; i < count; i++) {
            int layer = (int) words[i] & (LAYERS - 1);
            double x = signedPoint(words[i]) * scale[layer];
            if (Math.abs(x) >= core[layer]) {
                return i;
            }
            out[i] = x;
        }
        return count;
    }

    private int cores(long[] words, double[] out, int from, int count) {
        for (int i = from; i < count; i++) {
            int layer = (int) words[i] & (LAYERS - 1);
            double x = point(words[i]) * scale[layer];
            if (x >= core[layer]) {
                return i;
            }
            out[i] = x;
        }
        return count;
    }

    // Points are odd, and so symmetric and never 0.
    private static double signedPoint(long word) {
        return (double) ((word >> 10) | 1);
    }

    private static double point(long word) {
        return (double) ((word >>> 10) | 1);
    }

    double next(long firstWord, RandomSource random) {
        for (long word = firstWord; ; word = random.nextLong()) {
            int layer = (int) word & (LAYERS - 1);
            double x = (normal ? signedPoint(word) : point(word)) * scale[layer];
            if (Math.abs(x) < core[layer]) {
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
