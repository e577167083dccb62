package org.azar.markov.series;

import java.util.stream.IntStream;
import org.azar.api.model.Draws;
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

    private Ranking(double[] values, int[] order) {
        this.values = values;
        this.order = order;
    }

    /** The ranking of the distances from a centre. It merges the two sides, which are in order already. */
    Ranking folded(double centre) {
        double[] distances = new double[values.length];
        int above = 0;
        for (int i = 0; i < values.length; i++) {
            distances[i] = Math.abs(values[i] - centre);
            above += values[i] < centre ? 1 : 0;
        }
        int[] merged = new int[order.length];
        for (int i = 0, below = above - 1; i < merged.length; i++) {
            boolean down = above == order.length || (below >= 0 && distances[order[below]] <= distances[order[above]]);
            merged[i] = order[down ? below-- : above++];
        }
        return new Ranking(distances, merged);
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
        double[] batch = new double[Draws.CAPACITY];
        for (int from = 0; from < scores.length; from += batch.length) {
            int size = Math.min(batch.length, scores.length - from);
            System.arraycopy(scores, from, batch, 0, size);
            ColumnMath.inverseNormal(batch, batch, size);
            System.arraycopy(batch, 0, scores, from, size);
        }
        return scores;
    }
}
