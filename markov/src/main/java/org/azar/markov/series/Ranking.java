package org.azar.markov.series;

import java.util.stream.IntStream;
import org.azar.rng.ColumnMath;

/** The order of some numbers, by a radix sort, which is several times as fast as sorting them and then looking each one up. */
final class Ranking {
    private static final int BITS = 11;

    private final double[] values;
    private final int[] order;

    Ranking(double[] values) {
        this.values = values;
        long[] keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToLongBits(values[i] + 0.0);
            keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
        }
        int[] places = IntStream.range(0, keys.length).toArray();
        long[] spareKeys = new long[keys.length];
        int[] sparePlaces = new int[keys.length];
        for (int shift = 0; shift < Long.SIZE; shift += 2 * BITS) {
            deal(keys, places, shift, spareKeys, sparePlaces);
            deal(spareKeys, sparePlaces, shift + BITS, keys, places);
        }
        order = places;
    }

    private static void deal(long[] keys, int[] places, int shift, long[] dealtKeys, int[] dealtPlaces) {
        int mask = (1 << BITS) - 1;
        int[] starts = new int[mask + 2];
        for (long key : keys) {
            starts[((int) (key >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int i = 0; i < keys.length; i++) {
            int to = starts[(int) (keys[i] >>> shift) & mask]++;
            dealtKeys[to] = keys[i];
            dealtPlaces[to] = places[i];
        }
    }

    /** By interpolation between the two nearest values. */
    double quantile(double level) {
        double place = level * (order.length - 1);
        int below = (int) place;
        return values[order[below]]
                + (place - below) * (values[order[Math.min(below + 1, order.length - 1)]] - values[order[below]]);
    }

    /** The normal score of each value's rank, with ties sharing theirs. */
    double[] scores() {
        double[] scores = new double[order.length];
        for (int from = 0, to = 1; from < order.length; from = to++) {
            while (to < order.length && values[order[to]] == values[order[from]]) {
                to++;
            }
            for (int i = from; i < to; i++) {
                scores[order[i]] = ((from + 1 + to) / 2.0 - 0.375) / (order.length + 0.25);
            }
        }
        ColumnMath.inverseNormal(scores, scores, scores.length);
        return scores;
    }
}
