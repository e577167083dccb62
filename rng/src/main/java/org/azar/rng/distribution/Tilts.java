package org.azar.rng.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Tail;
import org.azar.api.input.Wording;
import org.azar.rng.numeric.Roots;

/** Finds exponential tilts. Shared by Azar's modules, and not meant for users. */
public final class Tilts {
    private Tilts() {}

    /**
     * The theta under which the sum of independent variables has the given mean.
     *
     * @throws IllegalArgumentException if a tail is too heavy for it, or the mean is out of reach
     */
    public static double toMean(List<Distribution> distributions, double mean) {
        double own = sum(distributions, Distribution::mean);
        if (own == mean) {
            return 0;
        }
        double side = mean > own ? 1 : -1;
        double limit = Double.POSITIVE_INFINITY;
        for (Distribution distribution : distributions) {
            if (!((side > 0 ? distribution.upperTail() : distribution.lowerTail()) instanceof Tail.Light light)) {
                throw new IllegalArgumentException(
                        "the " + (side > 0 ? "upper" : "lower") + " tail is heavy, so there is no tilt towards it");
            }
            limit = Math.min(limit, light.rate());
        }
        double end = sum(
                distributions,
                each -> side > 0 ? each.support().upper() : each.support().lower());
        DoubleUnaryOperator excess = size ->
                side * (sum(distributions, each -> each.tilted(side * size).mean()) - mean);
        double spread = sum(distributions, each -> each.inverseCdf(0.99) - each.inverseCdf(0.01));
        double high = Math.min(1 / (spread > 0 ? spread : 1), limit / 2);
        for (int step = 0; step < 200 && side * (end - mean) > 0 && high < limit; step++) {
            if (excess.applyAsDouble(high) >= 0) {
                return side * Roots.between(excess, high * 1e-12, high).orElse(0);
            }
            high = Math.min(2 * high, high / 2 + limit / 2);
        }
        throw new IllegalArgumentException("no tilt gives a mean of " + Wording.number(mean));
    }

    private static double sum(List<Distribution> distributions, ToDoubleFunction<Distribution> term) {
        return distributions.stream().mapToDouble(term).sum();
    }
}
