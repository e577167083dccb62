package org.azar.rng;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The product of matrices of floats. Every entry is a chain of fused multiply-adds in the order of the inner index, so the bits are the
 * same with vectors or without. It needs a processor that has that instruction, as all have since 2013, or it is very slow.
 * Shared by Azar's modules, and not meant for users.
 */
public final class Matrices {
    private Matrices() {}

    /** A matrix within an array: the entry in row i and column j is at {@code start + i * rowStep + j * columnStep}. */
    @SuppressWarnings("ArrayRecordComponent") // A view of the array, never compared.
    public record View(float[] values, int start, int rowStep, int columnStep) {
        /** A matrix whose rows of this length follow one another. */
        public static View ofRows(float[] values, int start, int length) {
            return new View(values, start, length, 1);
        }

        /** The same values, with rows and columns exchanged. */
        public View transposed() {
            return new View(values, start, columnStep, rowStep);
        }
    }

    /** Adds a times b to c. The rows of b and of c must each be in one piece. */
    public static void addProduct(View a, View b, View c, int rows, int inner, int columns) {
        if (b.columnStep != 1 || c.columnStep != 1) {
            throw new IllegalArgumentException("the second factor and the result must be laid out by rows");
        }
        boolean vectors = Vectors.use((int) Math.min(1 << 30, (long) rows * inner * columns));
        int doneRows = vectors ? rows - rows % Tiles.ROWS : 0;
        if (doneRows > 0) {
            Tiles.addProduct(a, b, c, doneRows, inner, columns);
        }
        for (int row = doneRows; row < rows; row++) {
            addRow(a, b, c, row, inner, columns);
        }
    }

    private static void addRow(View a, View b, View c, int row, int inner, int columns) {
        int out = c.start + row * c.rowStep;
        for (int k = 0; k < inner; k++) {
            float factor = a.values[a.start + row * a.rowStep + k * a.columnStep];
            int in = b.start + k * b.rowStep;
            for (int j = 0; j < columns; j++) {
                c.values[out + j] = Math.fma(factor, b.values[in + j], c.values[out + j]);
            }
        }
    }

    /** Tiles of four rows by one or two vectors, which stay in registers along the whole inner index. */
    private static final class Tiles {
        static final int ROWS = 4;
        private static final VectorSpecies<Float> FLOATS =
                FloatVector.SPECIES_PREFERRED.length() >= 4 ? FloatVector.SPECIES_PREFERRED : FloatVector.SPECIES_128;
        private static final int WIDTH = FLOATS.length();

        /** So many rows of the second factor are copied side by side, where they stay in the nearest cache. */
        private static final int DEPTH = 4096 / (2 * WIDTH);

        /** The panel is followed by room for a tile at the right edge, which is narrower than a vector. */
        private static final int EDGE = 2 * DEPTH * WIDTH;

        private static final ThreadLocal<float[]> PANELS =
                ThreadLocal.withInitial(() -> new float[EDGE + ROWS * WIDTH]);

        private Tiles() {}

        static void addProduct(View a, View b, View c, int rows, int inner, int columns) {
            float[] panel = PANELS.get();
            for (int column = 0, span; column < columns; column += span) {
                span = columns - column >= 2 * WIDTH ? 2 * WIDTH : Math.min(WIDTH, columns - column);
                for (int first = 0; first < inner; first += DEPTH) {
                    int depth = Math.min(DEPTH, inner - first);
                    pack(b.values, b.start + first * b.rowStep + column, b.rowStep, depth, span, panel);
                    for (int row = 0; row < rows; row += ROWS) {
                        int in = a.start + row * a.rowStep + first * a.columnStep;
                        int out = c.start + row * c.rowStep + column;
                        if (span > WIDTH) {
                            twoVectors(a.values, in, a.rowStep, a.columnStep, panel, depth, c.values, out, c.rowStep);
                        } else if (span == WIDTH) {
                            oneVector(a.values, in, a.rowStep, a.columnStep, panel, depth, c.values, out, c.rowStep);
                        } else {
                            copy(c.values, out, c.rowStep, panel, EDGE, WIDTH, ROWS, span);
                            oneVector(a.values, in, a.rowStep, a.columnStep, panel, depth, panel, EDGE, WIDTH);
                            copy(panel, EDGE, WIDTH, c.values, out, c.rowStep, ROWS, span);
                        }
                    }
                }
            }
        }

        private static void pack(float[] b, int start, int step, int depth, int span, float[] panel) {
            if (span <= WIDTH) {
                copy(b, start, step, panel, 0, WIDTH, depth, span);
                return;
            }
            for (int k = 0; k < depth; k++) {
                FloatVector.fromArray(FLOATS, b, start + k * step).intoArray(panel, 2 * WIDTH * k);
                FloatVector.fromArray(FLOATS, b, start + k * step + WIDTH).intoArray(panel, 2 * WIDTH * k + WIDTH);
            }
        }

        private static void copy(
                float[] from, int in, int inStep, float[] to, int out, int outStep, int rows, int span) {
            for (int row = 0; row < rows; row++) {
                System.arraycopy(from, in + row * inStep, to, out + row * outStep, span);
            }
        }

        private static void twoVectors(
                float[] a, int in, int down, int along, float[] panel, int depth, float[] c, int out, int step) {
            FloatVector left0 = FloatVector.fromArray(FLOATS, c, out);
            FloatVector left1 = FloatVector.fromArray(FLOATS, c, out + step);
            FloatVector left2 = FloatVector.fromArray(FLOATS, c, out + 2 * step);
            FloatVector left3 = FloatVector.fromArray(FLOATS, c, out + 3 * step);
            FloatVector right0 = FloatVector.fromArray(FLOATS, c, out + WIDTH);
            FloatVector right1 = FloatVector.fromArray(FLOATS, c, out + step + WIDTH);
            FloatVector right2 = FloatVector.fromArray(FLOATS, c, out + 2 * step + WIDTH);
            FloatVector right3 = FloatVector.fromArray(FLOATS, c, out + 3 * step + WIDTH);
            for (int k = 0, at = in; k < depth; k++, at += along) {
                FloatVector left = FloatVector.fromArray(FLOATS, panel, 2 * WIDTH * k);
                FloatVector right = FloatVector.fromArray(FLOATS, panel, 2 * WIDTH * k + WIDTH);
                FloatVector factor = FloatVector.broadcast(FLOATS, a[at]);
                left0 = factor.fma(left, left0);
                right0 = factor.fma(right, right0);
                factor = FloatVector.broadcast(FLOATS, a[at + down]);
                left1 = factor.fma(left, left1);
                right1 = factor.fma(right, right1);
                factor = FloatVector.broadcast(FLOATS, a[at + 2 * down]);
                left2 = factor.fma(left, left2);
                right2 = factor.fma(right, right2);
                factor = FloatVector.broadcast(FLOATS, a[at + 3 * down]);
                left3 = factor.fma(left, left3);
                right3 = factor.fma(right, right3);
            }
            left0.intoArray(c, out);
            left1.intoArray(c, out + step);
            left2.intoArray(c, out + 2 * step);
            left3.intoArray(c, out + 3 * step);
            right0.intoArray(c, out + WIDTH);
            right1.intoArray(c, out + step + WIDTH);
            right2.intoArray(c, out + 2 * step + WIDTH);
            right3.intoArray(c, out + 3 * step + WIDTH);
        }

        private static void oneVector(
                float[] a, int in, int down, int along, float[] panel, int depth, float[] c, int out, int step) {
            FloatVector sum0 = FloatVector.fromArray(FLOATS, c, out);
            FloatVector sum1 = FloatVector.fromArray(FLOATS, c, out + step);
            FloatVector sum2 = FloatVector.fromArray(FLOATS, c, out + 2 * step);
            FloatVector sum3 = FloatVector.fromArray(FLOATS, c, out + 3 * step);
            for (int k = 0, at = in; k < depth; k++, at += along) {
                FloatVector row = FloatVector.fromArray(FLOATS, panel, WIDTH * k);
                sum0 = FloatVector.broadcast(FLOATS, a[at]).fma(row, sum0);
                sum1 = FloatVector.broadcast(FLOATS, a[at + down]).fma(row, sum1);
                sum2 = FloatVector.broadcast(FLOATS, a[at + 2 * down]).fma(row, sum2);
                sum3 = FloatVector.broadcast(FLOATS, a[at + 3 * down]).fma(row, sum3);
            }
            sum0.intoArray(c, out);
            sum1.intoArray(c, out + step);
            sum2.intoArray(c, out + 2 * step);
            sum3.intoArray(c, out + 3 * step);
        }
    }
}
