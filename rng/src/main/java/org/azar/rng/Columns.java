package org.azar.rng;

import static org.azar.rng.Vectors.LANES;

import java.util.Arrays;

/**
 * Arithmetic, logic and sums over the first {@code count} places of columns. The output may be one of the inputs.
 *
 * <p>In logic, zero is false, any other number is true and NaN is unknown: it spreads to the result unless the other
 * operand settles it. The plain loops here are those that the JIT vectorises unaided.
 */
public final class Columns {
    private Columns() {}

    /** {@code out = a + b}. */
    public static void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    /** {@code out = a - b}. */
    public static void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    /** {@code out = a * b}. */
    public static void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    /** {@code out = a / b}. */
    public static void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    /** {@code out = in * scale + shift}. */
    public static void affine(double[] in, double scale, double shift, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = in[i] * scale + shift;
        }
    }

    /** {@code out += in * scale}. */
    public static void addScaled(double[] in, double scale, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += in[i] * scale;
        }
    }

    /** The lesser of each pair; NaN if either is. */
    public static void min(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    /** The greater of each pair; NaN if either is. */
    public static void max(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    /** Writes 1 where {@code a} stands in the relation to {@code b}, 0 where it does not, and NaN where either is NaN. */
    public static void compare(double[] a, Relation relation, double[] b, double[] out, int count) {
        int i = Vectors.use(count) ? VectorColumns.compare(a, relation, b, out, count) : 0;
        for (; i < count; i++) {
            out[i] = relation.apply(a[i], b[i]);
        }
    }

    /** As {@link #compare(double[], Relation, double[], double[], int)}, against one number. */
    public static void compare(double[] a, Relation relation, double b, double[] out, int count) {
        double[] repeated = Scratch.of(count).third();
        Arrays.fill(repeated, 0, count, b);
        compare(a, relation, repeated, out, count);
    }

    /** Takes {@code a} where the condition is true and {@code b} where it is false, whatever the other one holds. */
    public static void select(double[] condition, double[] a, double[] b, double[] out, int count) {
        int i = Vectors.use(count) ? VectorColumns.select(condition, a, b, out, count) : 0;
        for (; i < count; i++) {
            out[i] = condition[i] == 0 ? b[i] : Double.isNaN(condition[i]) ? Double.NaN : a[i];
        }
    }

    /** Writes 1 where both are true, and 0 where either is false. */
    public static void and(double[] a, double[] b, double[] out, int count) {
        int i = Vectors.use(count) ? VectorColumns.and(a, b, out, count) : 0;
        for (; i < count; i++) {
            out[i] = a[i] == 0 || b[i] == 0 ? 0 : Double.isNaN(a[i]) || Double.isNaN(b[i]) ? Double.NaN : 1;
        }
    }

    /** Writes 1 where either is true, and 0 where both are false. */
    public static void or(double[] a, double[] b, double[] out, int count) {
        int i = Vectors.use(count) ? VectorColumns.or(a, b, out, count) : 0;
        for (; i < count; i++) {
            out[i] = Math.abs(a[i]) > 0 || Math.abs(b[i]) > 0 ? 1 : a[i] == 0 && b[i] == 0 ? 0 : Double.NaN;
        }
    }

    /** The first index from {@code from} whose value is NaN or outside [low, high]; {@code count} if there is none. */
    public static int firstOutside(double[] in, double low, double high, int from, int count) {
        int i = Vectors.use(Math.min(count - from, 64)) ? VectorColumns.skipWithin(in, low, high, from, count) : from;
        while (i < count && in[i] >= low && in[i] <= high) {
            i++;
        }
        return i;
    }

    /** Whether no value is NaN or infinite. */
    public static boolean allFinite(double[] in, int count) {
        return firstOutside(in, -Double.MAX_VALUE, Double.MAX_VALUE, 0, count) == count;
    }

    /** The sum of {@code in - centre}, added up in an order that is the same on every processor. */
    public static double sum(double[] in, double centre, int count) {
        double[] partial = new double[LANES];
        int i = Vectors.use(count) ? VectorColumns.sum(in, centre, partial, count - count % LANES) : 0;
        for (; i < count; i++) {
            partial[i & (LANES - 1)] += in[i] - centre;
        }
        return total(partial);
    }

    /** The sum of {@code (a - centreA) * (b - centreB)}, added up in an order that is the same on every processor. */
    public static double dot(double[] a, double centreA, double[] b, double centreB, int count) {
        double[] partial = new double[LANES];
        int i = Vectors.use(count) ? VectorColumns.dot(a, centreA, b, centreB, partial, count - count % LANES) : 0;
        for (; i < count; i++) {
            partial[i & (LANES - 1)] += (a[i] - centreA) * (b[i] - centreB);
        }
        return total(partial);
    }

    private static double total(double[] p) {
        return ((p[0] + p[1]) + (p[2] + p[3])) + ((p[4] + p[5]) + (p[6] + p[7]));
    }
}
