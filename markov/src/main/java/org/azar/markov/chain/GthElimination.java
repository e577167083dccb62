package org.azar.markov.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.rng.Columns;

/**
 * The elimination of Grassmann, Taksar and Heyman (1985), which removes states one at a time, the last first.
 * Each pivot is a sum of the probabilities of leaving, never 1 less the probability of
 * staying, so tiny probabilities keep their digits.
 */
final class GthElimination {
    private GthElimination() {}

    static double[] stationary(double[][] matrix, List<Integer> closed) {
        double[][] work = part(matrix, closed);
        double[] pivots = reduce(work, new double[work.length][1]);
        double[] sizes = new double[work.length];
        sizes[0] = 1;
        for (int k = 1; k < work.length; k++) {
            for (int i = 0; i < k; i++) {
                sizes[k] += sizes[i] * work[i][k] / pivots[k];
            }
            if (sizes[k] > 1e100) {
                Columns.affine(sizes, 1 / sizes[k], 0, sizes, k + 1);
            }
        }
        double total = DoubleStream.of(sizes).sum();
        double[] distribution = new double[matrix.length];
        IntStream.range(0, sizes.length).forEach(k -> distribution[closed.get(k)] = sizes[k] / total);
        return distribution;
    }

    /** The mean totals of some rewards that each visit to an open state earns, until the chain leaves those states, as it must. */
    static double[][] solve(double[][] matrix, List<Integer> open, IntFunction<double[]> rewards) {
        double[][] work = part(matrix, open);
        Set<Integer> inside = Set.copyOf(open);
        int[] outside = IntStream.range(0, matrix.length)
                .filter(state -> !inside.contains(state))
                .toArray();
        double[][] sides = new double[open.size()][];
        for (int k = 0; k < sides.length; k++) {
            double[] row = matrix[open.get(k)];
            double leaving = IntStream.of(outside).mapToDouble(to -> row[to]).sum();
            sides[k] = DoubleStream.concat(DoubleStream.of(leaving), DoubleStream.of(rewards.apply(open.get(k))))
                    .toArray();
        }
        double[] pivots = reduce(work, sides);
        for (int k = 0; k < work.length; k++) {
            for (int j = 0; j < k; j++) {
                if (work[k][j] > 0) {
                    Columns.addScaled(sides[j], work[k][j], sides[k], sides[k].length);
                }
            }
            Columns.affine(sides[k], 1 / pivots[k], 0, sides[k], sides[k].length);
        }
        return Stream.of(sides)
                .map(side -> Arrays.copyOfRange(side, 1, side.length))
                .toArray(double[][]::new);
    }

    private static double[][] part(double[][] matrix, List<Integer> states) {
        return states.stream()
                .map(from -> states.stream().mapToDouble(to -> matrix[from][to]).toArray())
                .toArray(double[][]::new);
    }

    /** Returns the pivots. The first of each state's sides is its probability of leaving the whole part. */
    private static double[] reduce(double[][] work, double[][] sides) {
        double[] pivots = new double[work.length];
        for (int k = work.length - 1; k >= 0; k--) {
            pivots[k] = Columns.sum(work[k], 0, k) + sides[k][0];
            for (int i = 0; i < k; i++) {
                if (work[i][k] > 0) {
                    Columns.addScaled(work[k], work[i][k] / pivots[k], work[i], k);
                    Columns.addScaled(sides[k], work[i][k] / pivots[k], sides[i], sides[i].length);
                }
            }
        }
        return pivots;
    }
}
