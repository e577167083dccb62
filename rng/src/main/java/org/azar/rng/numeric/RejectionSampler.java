package org.azar.rng.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;

/** Draws from a density by acceptance-rejection under a piecewise constant envelope. It takes no coordinate, only the side stream. */
public final class RejectionSampler implements Distribution.Sampler {
    private static final int LOOKS = 8;
    private static final double HEADROOM = 1.1;

    private final DoubleUnaryOperator density;
    private final double[] edges;
    private final double[] heights;
    /** The area under the steps and the left tail, up to each edge. */
    private final double[] areas;

    private final PowerTail left;
    private final PowerTail right;
    private final double mass;

    RejectionSampler(DoubleUnaryOperator density, double[] edges, PowerTail left, PowerTail right, double mass) {
        this.density = density;
        this.edges = edges;
        this.left = left;
        this.right = right;
        this.mass = mass;
        heights = new double[edges.length - 1];
        areas = new double[edges.length];
        areas[0] = left.mass();
        for (int panel = 0; panel < heights.length; panel++) {
            double width = edges[panel + 1] - edges[panel];
            for (int look = 0; look <= LOOKS; look++) {
                double value = density.applyAsDouble(edges[panel] + width * look / LOOKS);
                heights[panel] = Double.isFinite(value) ? Math.max(heights[panel], HEADROOM * value) : heights[panel];
            }
            areas[panel + 1] = areas[panel] + heights[panel] * width;
        }
    }

    /** The share of proposals that are accepted. */
    public double acceptance() {
        return mass / (areas[heights.length] + right.mass());
    }

    @Override
    public void sample(Draws draws, double[] column) {
        for (int i = 0; i < draws.size(); i++) {
            column[i] = next(draws.side());
        }
    }

    private double next(RandomSource random) {
        while (true) {
            int found = Arrays.binarySearch(areas, random.nextUniform() * (areas[heights.length] + right.mass()));
            int panel = found >= 0 ? found : -found - 2;
            if (panel < 0 || panel == heights.length) {
                return (panel < 0 ? left : right).pointAt(random.nextUniform());
            }
            double x = edges[panel] + random.nextUniform() * (edges[panel + 1] - edges[panel]);
            if (random.nextUniform() * heights[panel] < density.applyAsDouble(x)) {
                return x;
            }
        }
    }
}
