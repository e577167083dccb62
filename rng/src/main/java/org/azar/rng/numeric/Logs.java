package org.azar.rng.numeric;

/** Arithmetic on numbers that are held as their logarithms. */
public final class Logs {
    private Logs() {}

    /** log(1 - exp(a)), for a up to 0. */
    public static double complement(double a) {
        return a > -0.693 ? Math.log(-Math.expm1(Math.min(a, 0))) : Math.log1p(-Math.exp(a));
    }

    /** log(exp(a) + exp(b)). */
    public static double sum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
    }

    /** log(exp(a) - exp(b)), for b up to a. */
    public static double difference(double a, double b) {
        return b == Double.NEGATIVE_INFINITY ? a : a + complement(b - a);
    }
}
