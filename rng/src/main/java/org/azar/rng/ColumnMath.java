package org.azar.rng;

/**
 * Elementary functions of the first {@code count} places of a column. They hold over the whole range of doubles, with
 * the special cases of {@link Math}. The output may be the input.
 */
public final class ColumnMath {
    private ColumnMath() {}

    /** The exponential, within 1 ulp of {@link StrictMath#exp}. */
    public static void exp(double[] in, double[] out, int count) {
        ExpKernel.apply(in, out, Scratch.of(count).first(), count);
    }

    /** Multiplies a column by the exponentials of some numbers. It is fastest where all are within 0.25 of 0, as the returns of a short step are. */
    public static void multiplyByExp(double[] in, double[] column, int count) {
        ExpKernel.multiply(in, column, Scratch.of(count), count);
    }

    /** The exponential less 1, within a relative 1e-14. */
    public static void expm1(double[] in, double[] out, int count) {
        double[] power = Scratch.of(count).second();
        exp(in, power, count);
        for (int i = 0; i < count; i++) {
            double x = in[i];
            double tail = 1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040)));
            out[i] = Math.abs(x) < 0.04 ? x + x * x * (1.0 / 2 + x * (1.0 / 6 + x * tail)) : power[i] - 1;
        }
    }

    /** The natural logarithm, within 2 ulp of {@link StrictMath#log}. */
    public static void log(double[] in, double[] out, int count) {
        LogKernel.apply(in, out, Scratch.of(count).first(), count);
    }

    /** The power, within a relative 4e-16 (1 + |log of the result|), and exact wherever the result is a round number. */
    public static void pow(double[] base, double[] exponent, double[] out, int count) {
        double[] power = Scratch.of(count).second();
        log(base, power, count);
        Columns.multiply(power, exponent, power, count);
        exp(power, power, count);
        for (int i = 0; i < count; i++) {
            // Zero, infinity and NaN also end in zero bits, so this catches every special case too.
            boolean nearlyRound = ((Double.doubleToRawLongBits(power[i]) + 0x800) & 0xFFF000) == 0;
            out[i] = nearlyRound ? Math.pow(base[i], exponent[i]) : power[i];
        }
    }

    /** The standard normal distribution function, within a relative 2e-15 until it becomes subnormal. */
    public static void normalCdf(double[] z, double[] out, int count) {
        NormalKernels.cdf(z, out, Scratch.of(count), count);
    }

    /** The inverse of {@link #normalCdf}, within a relative 2e-15; NaN outside [0, 1]. */
    public static void inverseNormal(double[] p, double[] out, int count) {
        NormalKernels.inverseCdf(p, out, Scratch.of(count), count);
    }
}
