package org.azar.markov.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.rng.Columns;

/**
 * How fast a chain with one stationary distribution forgets its start, in total variation. Up to 300 states the distance is the worst over all
 * starts. Beyond that it is the worst over a few, and so a lower bound.
 */
public final class Mixing {
    private static final int MOST_IN_FULL = 300;
    private static final int MOST_SQUARINGS = 50;
    private static final double MOST_WORK = 1.5e9;
    private static final double MIXED = 0.25;

    private final double[][] matrix;
    private final double[] distribution;
    private final int[] starts;

    /** For each row, the columns of its entries if they are few, and else none. */
    private final int[][] sparse;

    /** Throws {@link IllegalArgumentException} if the chain has several stationary distributions. */
    public static Mixing of(MarkovChain chain) {
        return new Mixing(chain);
    }

    private Mixing(MarkovChain chain) {
        matrix = chain.matrix();
        distribution = chain.stationary()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the chain has several closed classes, so no single stationary distribution"));
        int size = distribution.length;
        int rarest = IntStream.range(0, size)
                .boxed()
                .min(Comparator.comparingDouble(state -> distribution[state]))
                .orElseThrow();
        starts = isExact()
                ? IntStream.range(0, size).toArray()
                : IntStream.of(0, size / 2, size - 1, rarest).distinct().toArray();
        sparse = Stream.of(matrix)
                .map(row -> IntStream.range(0, size).filter(to -> row[to] > 0).toArray())
                .map(used -> used.length < size / 8 ? used : new int[0])
                .toArray(int[][]::new);
    }

    /** Whether the distances are the worst over all starts. */
    public boolean isExact() {
        return distribution.length <= MOST_IN_FULL;
    }

    /** The distance after 1, 2 and so on up to so many steps. */
    public double[] distances(int steps) {
        double[] distances = new double[(int) Domain.COUNT.check("the steps", steps)];
        double[][] rows = atStarts();
        for (int step = 0; step < steps; step++) {
            rows = stepped(rows);
            distances[step] = distance(rows);
        }
        return distances;
    }

    /** The fewest steps after which the distance is at most 1/4; empty if that is too many to reach. */
    public OptionalLong time() {
        double[][] rows = atStarts();
        if (distance(rows) <= MIXED) {
            return OptionalLong.of(0);
        }
        if (isExact()) {
            return bySquaring();
        }
        double work = starts.length
                * Stream.of(sparse)
                        .mapToDouble(used -> used.length == 0 ? distribution.length / 4.0 : used.length + 6)
                        .sum();
        for (long step = 1; (double) step * work < MOST_WORK; step++) {
            rows = stepped(rows);
            if (distance(rows) <= MIXED) {
                return OptionalLong.of(step);
            }
        }
        return OptionalLong.empty();
    }

    private OptionalLong bySquaring() {
        List<double[][]> powers = new ArrayList<>();
        for (double[][] power = matrix; distance(power) > MIXED; power = product(power, power)) {
            powers.add(power);
            if (powers.size() == MOST_SQUARINGS) {
                return OptionalLong.empty();
            }
        }
        long steps = 0;
        double[][] rows = atStarts();
        for (int k = powers.size() - 1; k >= 0; k--) {
            double[][] later = product(rows, powers.get(k));
            if (distance(later) > MIXED) {
                rows = later;
                steps += 1L << k;
            }
        }
        return OptionalLong.of(steps + 1);
    }

    private double[][] atStarts() {
        double[][] rows = new double[starts.length][distribution.length];
        IntStream.range(0, starts.length).forEach(i -> rows[i][starts[i]] = 1);
        return rows;
    }

    private double[][] stepped(double[][] rows) {
        double[][] next = new double[rows.length][distribution.length];
        for (int i = 0; i < rows.length; i++) {
            for (int from = 0; from < distribution.length; from++) {
                double probability = rows[i][from];
                if (probability < 1e-100) {
                    continue;
                }
                if (sparse[from].length == 0) {
                    Columns.addScaled(matrix[from], probability, next[i], distribution.length);
                }
                for (int to : sparse[from]) {
                    next[i][to] += probability * matrix[from][to];
                }
            }
        }
        return next;
    }

    /** Rows are scaled back to 1, or squaring would compound their rounding. */
    private static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right.length];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                if (left[i][k] > 1e-100) {
                    Columns.addScaled(right[k], left[i][k], product[i], right.length);
                }
            }
            Columns.affine(product[i], 1 / Columns.sum(product[i], 0, right.length), 0, product[i], right.length);
        }
        return product;
    }

    private double distance(double[][] rows) {
        double worst = 0;
        for (double[] row : rows) {
            double sum = 0;
            for (int state = 0; state < distribution.length; state++) {
                sum += Math.abs(row[state] - distribution[state]);
            }
            worst = Math.max(worst, sum / 2);
        }
        return worst;
    }
}
