package org.azar.rng;

import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.azar.rng.Vectors.Species.DOUBLES;
import static org.azar.rng.Vectors.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Writes x as k log 2 + r with |r| at most log(2) / 2, so that exp x is 2^k exp r. */
final class ExpKernel {
    /** Within this distance of zero, 2^k is a normal double. */
    private static final double REACH = 708;

    /** Adding this rounds a double to a whole number, whose biased exponent then stands in the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p52 + 1023;

    /** Within this distance of zero, the Pade approximant of order (5, 5) is exact to 3e-17. */
    private static final double SMALL = 0.25;

    private static final double LOG2_E = 1.4426950408889634;

    // log 2 in two parts; the first is short enough for its product with k to be exact.
    private static final double LN2_HIGH = 0x1.62e42fee00000p-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    private ExpKernel() {}

    static void apply(double[] in, double[] out, double[] scratch, int count) {
        boolean vectors = Vectors.use(count);
        int i = 0;
        while (i < count) {
            i = vectors ? Vectorized.reduce(in, scratch, out, i, count) : i;
            int end = vectors ? Math.min(count, i + Vectors.LANES) : count;
            reduce(in, scratch, out, i, end);
            i = end;
        }
        expand(scratch, out, count);
    }

    /** Small arguments need no reduction, which saves most of the work. */
    static void multiply(double[] in, double[] column, Scratch scratch, int count) {
        if (Columns.firstOutside(in, -SMALL, SMALL, 0, count) == count) {
            multiplyByPade(in, column, count);
        } else {
            apply(in, scratch.second(), scratch.first(), count);
            Columns.multiply(column, scratch.second(), column, count);
        }
    }

    private static void multiplyByPade(double[] in, double[] column, int count) {
        for (int i = 0; i < count; i++) {
            double r = in[i];
            double r2 = r * r;
            double odd = ((r2 * (1.0 / 15_120) + 1.0 / 36) * r2 + 1) * r;
            double even = (r2 * (1.0 / 1008) + 1.0 / 9) * r2 + 1;
            column[i] *= 1 + odd / (even - 0.5 * odd);
        }
    }

    private static void reduce(double[] in, double[] remainder, double[] power, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = in[i];
            if (Math.abs(x) <= REACH) {
                double rounded = x * LOG2_E + ROUNDER;
                double k = rounded - ROUNDER;
                remainder[i] = x - k * LN2_HIGH - k * LN2_LOW;
                power[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << 52);
            } else {
                remainder[i] = 0;
                power[i] = x < -746 ? 0 : StrictMath.exp(x);
            }
        }
    }

    private static void expand(double[] remainder, double[] power, int count) {
        for (int i = 0; i < count; i++) {
            double r = remainder[i];
            double r2 = r * r;
            double even = (((r2 * 2.762004652208002e-7 + 2.4801521396656287e-5) * r2 + 0.0013888888917138135) * r2
                                    + 0.04166666666662431)
                            * r2
                    + 0.5000000000000001;
            double odd = (((r2 * 2.5067982977140673e-8 + 2.755735600784896e-6) * r2 + 1.9841269784217283e-4) * r2
                                    + 0.00833333333335635)
                            * r2
                    + 0.16666666666666644;
            power[i] *= (odd * r + even) * r2 + r + 1;
        }
    }

    private static final class Vectorized {
        /** Stops at the first vector that holds an extreme argument, and returns its index. */
        static int reduce(double[] in, double[] remainder, double[] power, int from, int count) {
            int i = from;
            for (; i <= count - WIDTH; i += WIDTH) {
                DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
                if (!x.abs().compare(LE, REACH).allTrue()) {
                    break;
                }
                DoubleVector rounded = x.mul(LOG2_E).add(ROUNDER);
                DoubleVector k = rounded.sub(ROUNDER);
                x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW)).intoArray(remainder, i);
                rounded.reinterpretAsLongs()
                        .lanewise(LSHL, 52)
                        .reinterpretAsDoubles()
                        .intoArray(power, i);
            }
            return i;
        }
    }
}
