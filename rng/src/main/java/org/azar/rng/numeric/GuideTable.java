package org.azar.rng.numeric;

import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.rng.Coordinates;

/**
 * Draws one of a list of values by inversion in constant time, with the guide table of Chen and Asau (1974). The list
 * may leave out the far tails of its distribution, whose quantiles are then found exactly.
 */
public final class GuideTable implements Distribution.Sampler {
    private static final double LEFT_OUT = 1e-7;
    private static final int MOST_VALUES = 1 << 20;

    private final Distribution distribution;
    private final double[] values;
    private final double[] cumulative;
    private final int[] guide;

    /** The cumulative probabilities are those up to and including each value. */
    public GuideTable(Distribution distribution, double[] values, double[] cumulative) {
        this.distribution = distribution;
        this.values = values;
        this.cumulative = cumulative;
        guide = new int[Math.min(MOST_VALUES, 16 * Integer.highestOneBit(values.length))];
        for (int cell = 0, index = 0; cell < guide.length; cell++) {
            while (index < values.length - 1 && cumulative[index] < (double) cell / guide.length) {
                index++;
            }
            guide[cell] = index;
        }
    }

    /** Whether a distribution on the whole numbers is narrow enough for a table. */
    static boolean suits(Distribution distribution) {
        return distribution.inverseSurvival(LEFT_OUT / 2) - distribution.inverseCdf(LEFT_OUT / 2) < MOST_VALUES;
    }

    static GuideTable ofIntegers(Distribution distribution) {
        double first = distribution.inverseCdf(LEFT_OUT / 2);
        double[] values = new double[(int) (distribution.inverseSurvival(LEFT_OUT / 2) - first) + 1];
        double[] cumulative = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = first + i;
            cumulative[i] = i == 0 ? distribution.cdf(first) : cumulative[i - 1] + distribution.density(values[i]);
        }
        return new GuideTable(distribution, values, cumulative);
    }

    @Override
    public void sample(Draws draws, double[] column) {
        double[] above = Workspace.own().scores();
        Coordinates.levels(draws, column, above);
        int size = draws.size();
        for (int i = 0; i < size; i++) {
            double level = column[i];
            if (level < LEFT_OUT || above[i] < LEFT_OUT) {
                column[i] = distribution.sampleAt(level, above[i], draws.side());
                continue;
            }
            int index = guide[(int) (level * guide.length)];
            while (cumulative[index] < level) {
                index++;
            }
            column[i] = values[index];
        }
    }
}
