package org.azar.insurance.claim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.azar.api.distribution.Distribution;
import org.azar.rng.Columns;

/**
 * An importance sampling proposal for one large claim, whose hazard rate is twisted (Juneja and Shahabuddin, 2002) in steps. The tail is cut into bands of half
 * the probability of the one before. Their shares fall only as a power of their distance from the bands that matter, so that any output
 * with a finite mean has a finite variance.
 */
public final class LargeClaim {
    private static final double DEPTH = 1e-40;
    private static final double LARGEST = 1e120;

    private final Distribution severity;

    /** The amount above which each band starts, and the probability of that; the last band has no end. */
    private final double[] starts;

    private final double[] levels;

    /** The share of the bands before each one. */
    private final double[] before;

    /**
     * Makes the proposal.
     *
     * @param usual the probability of the claims that count as large
     * @param targets the probabilities of the claims that matter most
     */
    public LargeClaim(Distribution severity, double usual, List<Double> targets) {
        this.severity = severity;
        double least = Math.max(1e-280, DEPTH * targets.stream().reduce(usual, Math::min));
        List<Double> edges = new ArrayList<>(List.of(usual >= 1 ? -1 : severity.inverseSurvival(usual)));
        for (double level = Math.min(usual, 1) / 2; level > least; level /= 2) {
            double edge = severity.inverseSurvival(level);
            if (edge < LARGEST
                    && severity.survival(edge) > 0
                    && severity.survival(edge) < severity.survival(edges.get(edges.size() - 1))) {
                edges.add(edge);
            }
        }
        starts = edges.stream().mapToDouble(Double::doubleValue).toArray();
        levels = DoubleStream.concat(DoubleStream.of(starts).map(severity::survival), DoubleStream.of(0))
                .toArray();
        before = new double[levels.length];
        for (int band = 0; band < starts.length; band++) {
            double level = levels[band];
            before[band + 1] = before[band]
                    + targets.stream()
                            .mapToDouble(target -> 1
                                    / (2 + Math.pow(Math.log(level / Math.max(least, Math.min(target, levels[0]))), 2)))
                            .sum();
        }
        Columns.affine(before, 1 / before[starts.length], 0, before, before.length);
    }

    /** The claim at a uniform level, with which it rises. */
    public double at(double uniform) {
        int band = Math.min(starts.length - 1, bandIn(before, uniform));
        double within = Math.min((uniform - before[band]) / (before[band + 1] - before[band]), 1 - 1e-9);
        return Math.max(
                Math.nextUp(starts[band]),
                severity.inverseSurvival(levels[band] - within * (levels[band] - levels[band + 1])));
    }

    /** Its density over the severity's, at a claim. */
    public double ratio(double claim) {
        if (claim <= starts[0]) {
            return 0;
        }
        int band = bandIn(starts, claim);
        return (before[band + 1] - before[band]) / (levels[band] - levels[band + 1]);
    }

    public void ratios(double[] claims, double[] out, int size) {
        Arrays.fill(out, 0, size, 0);
        for (int i = 0; (i = Columns.firstOutside(claims, -1, starts[0], i, size)) < size; i++) {
            out[i] = ratio(claims[i]);
        }
    }

    /** The last edge that is below a value. */
    private static int bandIn(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, (found < 0 ? -found - 1 : found) - 1);
    }
}
