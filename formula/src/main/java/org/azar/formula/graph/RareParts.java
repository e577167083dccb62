package org.azar.formula.graph;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.rng.StandardNormal;

/** Finds where a distribution's far quantiles take a sudden stride, as they do where a mixture's rare part begins. */
public final class RareParts {
    private RareParts() {}

    /** 1 if there is a rare part in the upper tail, otherwise -1 if there is one in the lower, and 0 if there is none. */
    public static int sideOf(Distribution distribution) {
        return hasStride(distribution, 1) ? 1 : hasStride(distribution, -1) ? -1 : 0;
    }

    private static boolean hasStride(Distribution distribution, int side) {
        double[] quantiles = IntStream.rangeClosed(1, 9)
                .mapToDouble(score -> StandardNormal.cdf(-score))
                .map(tail -> side > 0 ? distribution.inverseSurvival(tail) : -distribution.inverseCdf(tail))
                .toArray();
        // A count takes strides of whole numbers, which differ by rounding alone.
        double grain = distribution.support().kind() == Support.Kind.INTEGER ? 1 : 1e-9 * Math.abs(quantiles[0]);
        IntToDoubleFunction growth =
                k -> (quantiles[k + 1] - quantiles[k] + grain) / (quantiles[k] - quantiles[k - 1] + grain);
        return IntStream.range(1, quantiles.length - 2)
                .anyMatch(k -> growth.applyAsDouble(k) > Math.max(2, 1.5 * growth.applyAsDouble(k + 1)));
    }
}
