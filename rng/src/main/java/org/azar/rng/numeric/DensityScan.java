package org.azar.rng.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Looks for the mass of a density that is known only by its values, and cuts its range into stretches that quadrature can
 * manage. The cuts crowd geometrically towards zero, the ends and every peak, so that no scale is assumed.
 *
 * @param cuts rising points, outside which there is only a power-law tail
 * @param peak the log density by which values are scaled so as not to overflow
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DensityScan(double[] cuts, double peak) {
    /** Where distance times density is below this share of its largest value, the rest is left to the power tail. */
    private static final double LOG_NEGLIGIBLE = Math.log(1e-40);

    private static final int EVEN_PROBES = 4096;
    private static final int MOST_PEAKS = 40;

    static DensityScan of(DoubleUnaryOperator logDensity, double lower, double upper, double... hints) {
        double[] coarse = inside(lower, upper, DoubleStream.concat(coarseGrid(lower, upper), DoubleStream.of(hints)));
        double[] probes = inside(lower, upper, DoubleStream.concat(DoubleStream.of(coarse), fineGrid(lower, upper)));
        double[] logs = DoubleStream.of(probes).map(logDensity).toArray();
        // The log of the mass around each probe.
        double[] masses = new double[probes.length];
        Arrays.setAll(
                masses,
                i -> logs[i] + Math.log(probes[Math.min(i + 1, probes.length - 1)] - probes[Math.max(i - 1, 0)]));
        String why =
                "the density is not above 0 at any point tried; give lower and upper bounds that are close around its mass";
        var largest = DoubleStream.of(masses).filter(Double::isFinite).max();
        double most = largest.orElseThrow(() -> new IllegalArgumentException(why));
        int[] weighty = IntStream.range(0, probes.length)
                .filter(i -> masses[i] > most + LOG_NEGLIGIBLE)
                .toArray();
        int first = Math.max(0, weighty[0] - 1);
        int last = Math.min(probes.length - 1, weighty[weighty.length - 1] + 1);
        DoubleStream aroundPeaks = IntStream.range(first + 1, last)
                .filter(i -> logs[i] > logs[i - 1] && logs[i] >= logs[i + 1] && masses[i] > most + LOG_NEGLIGIBLE)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -logs[i]))
                .limit(MOST_PEAKS)
                .flatMapToDouble(
                        i -> around(summit(logDensity, probes[i - 1], probes[i + 1]), probes[i + 1] - probes[i - 1]));
        DoubleStream ends = DoubleStream.of(probes[first], probes[last]);
        double[] cuts = DoubleStream.concat(DoubleStream.concat(DoubleStream.of(coarse), aroundPeaks), ends)
                .filter(x -> x >= probes[first] && x <= probes[last])
                .sorted()
                .distinct()
                .toArray();
        DoubleStream heights = DoubleStream.of(cuts).map(logDensity).filter(Double::isFinite);
        return new DensityScan(cuts, heights.max().orElse(0));
    }

    private static DoubleStream coarseGrid(double lower, double upper) {
        DoubleStream pivots =
                DoubleStream.of(0, lower, upper).filter(Double::isFinite).distinct();
        DoubleStream geometric = pivots.flatMap(pivot -> IntStream.rangeClosed(-330, 330)
                .mapToDouble(i -> Math.scalb(1.0, i))
                .filter(distance -> distance > closest(pivot, lower, upper))
                .flatMap(distance -> DoubleStream.of(pivot - distance, pivot + distance)));
        return DoubleStream.concat(DoubleStream.concat(geometric, DoubleStream.of(0)), even(lower, upper, 64));
    }

    /** Any closer to a point, rounding would blur the distance to it. */
    private static double closest(double pivot, double lower, double upper) {
        return Math.min(Math.abs(pivot) * 0x1p-32, (upper - lower) * 0x1p-12);
    }

    private static DoubleStream fineGrid(double lower, double upper) {
        double pivot = Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper : 0;
        DoubleStream geometric = IntStream.range(-10 * 256, 30 * 256)
                .mapToDouble(i -> Math.pow(2, i / 256.0))
                .flatMap(distance -> DoubleStream.of(pivot - distance, pivot + distance));
        return Double.isFinite(upper - lower) ? even(lower, upper, EVEN_PROBES) : geometric;
    }

    private static DoubleStream even(double lower, double upper, int parts) {
        return IntStream.range(1, parts).mapToDouble(i -> lower + (upper - lower) * i / parts);
    }

    private static double[] inside(double lower, double upper, DoubleStream points) {
        return FiniteDistribution.sortedDistinct(
                points.filter(x -> x > lower && x < upper).map(x -> x + 0.0).toArray());
    }

    private static double summit(DoubleUnaryOperator logDensity, double from, double to) {
        double best = from + (to - from) / 2;
        double stride = (to - from) / 2;
        for (int halving = 0; halving < 24; halving++, stride /= 2) {
            for (double next : new double[] {best - stride, best + stride}) {
                best = next > from && next < to && logDensity.applyAsDouble(next) > logDensity.applyAsDouble(best)
                        ? next
                        : best;
            }
        }
        return best;
    }

    private static DoubleStream around(double summit, double spacing) {
        return IntStream.rangeClosed(-16, 12)
                .mapToDouble(i -> Math.scalb(spacing, i))
                .flatMap(distance -> DoubleStream.of(summit - distance, summit + distance));
    }
}
