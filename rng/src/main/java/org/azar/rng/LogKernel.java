package org.azar.rng;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.azar.rng.Vectors.Species.DOUBLES;
import static org.azar.rng.Vectors.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Writes x as 2^k m with m within a factor sqrt 2 of 1, so that log x is k log 2 + 2 atanh((m - 1) / (m + 1)). */
final class LogKernel {
    private static final double LN2 = 0.6931471805599453;
    private static final long ROOT_HALF_BITS = 0x3FE6A09E667F3BCDL;
    private static final long FRACTION_MASK = 0x000FFFFFFFFFFFFFL;
    private static final long RECENTRE = Xoshiro.ONE_BITS - ROOT_HALF_BITS;

    /** The bits of 2^52: a biased exponent put into them reads as 2^52 plus that exponent. */
    private static final long TWO_52_BITS = 0x4330000000000000L;

    private static final double TWO_52_PLUS_BIAS = 0x1p52 + 1023;

    private LogKernel() {}

    static void apply(double[] in, double[] out, double[] scratch, int count) {
        boolean vectors = Vectors.use(count);
        int i = 0;
        while (i < count) {
            i = vectors ? Vectorized.reduce(in, scratch, out, i, count) : i;
            int end = vectors ? Math.min(count, i + Vectors.LANES) : count;
            reduce(in, scratch, out, i, end);
            i = end;
        }
        addAtanh(scratch, out, count);
    }

    private static void reduce(double[] in, double[] mantissa, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = in[i];
            if (x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE) {
                long bits = Double.doubleToRawLongBits(x) + RECENTRE;
                mantissa[i] = Double.longBitsToDouble((bits & FRACTION_MASK) + ROOT_HALF_BITS);
                out[i] = (Double.longBitsToDouble((bits >>> 52) | TWO_52_BITS) - TWO_52_PLUS_BIAS) * LN2;
            } else {
                mantissa[i] = 1;
                out[i] = x < 0 ? Double.NaN : StrictMath.log(x);
            }
        }
    }

    /** By Horner's rule. A scheme with shorter chains is slower, since C2 then vectorises it only by luck. */
    private static void addAtanh(double[] mantissa, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            double s = (mantissa[i] - 1) / (mantissa[i] + 1);
            double z = s * s;
            double series = z * 0.14616993635339817 + 0.15331674591190428;
            series = series * z + 0.18182890647831917;
            series = series * z + 0.22222211112081564;
            series = series * z + 0.2857142862612852;
            series = series * z + 0.3999999999989913;
            series = series * z + 0.666666666666667;
            out[i] += series * z * s + 2 * s;
        }
    }

    private static final class Vectorized {
        /** Stops at the first vector that holds anything but positive normal doubles, and returns its index. */
        static int reduce(double[] in, double[] mantissa, double[] out, int from, int count) {
            int i = from;
            for (; i <= count - WIDTH; i += WIDTH) {
                DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
                if (!x.compare(GE, Double.MIN_NORMAL)
                        .and(x.compare(LE, Double.MAX_VALUE))
                        .allTrue()) {
                    break;
                }
                LongVector bits = x.reinterpretAsLongs().add(RECENTRE);
                bits.and(FRACTION_MASK)
                        .add(ROOT_HALF_BITS)
                        .reinterpretAsDoubles()
                        .intoArray(mantissa, i);
                bits.lanewise(LSHR, 52)
                        .or(TWO_52_BITS)
                        .reinterpretAsDoubles()
                        .sub(TWO_52_PLUS_BIAS)
                        .mul(LN2)
                        .intoArray(out, i);
            }
            return i;
        }
    }
}
