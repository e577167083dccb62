package org.azar.rng.numeric;

import org.azar.rng.Columns;

/** Whole arrays as vectors and matrices. No argument is changed. Decompositions come from Hipparchus. */
public final class LinearAlgebra {
    /** The entry of a matrix in a row and a column. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    private LinearAlgebra() {}

    public static double dot(double[] a, double[] b) {
        return Columns.dot(a, 0, b, 0, a.length);
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** {@code point + amount * direction}. */
    public static double[] moved(double[] point, double[] direction, double amount) {
        double[] moved = point.clone();
        Columns.addScaled(direction, amount, moved, moved.length);
        return moved;
    }

    /** The unit vector along an axis. */
    public static double[] axis(int index, int dimension) {
        double[] axis = new double[dimension];
        axis[index] = 1;
        return axis;
    }

    /** The symmetric matrix with this lower triangle. */
    public static double[][] symmetric(int size, Entries lower) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = lower.at(i, j);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }
}
