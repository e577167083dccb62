package org.azar.markov.mcmc;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.azar.api.distribution.Support;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Transfer;

/**
 * Draws some coordinates in turn, each given the others. A whole number with few values is drawn from them exactly, and anything else by
 * Neal's (2003) slice sampler, whose width is tuned.
 */
final class Gibbs implements TransitionKernel {
    private static final int MOST_LISTED = 200;
    private static final int MOST_STEPS_OUT = 100;

    private final LogDensity density;
    private final int[] places;
    private final RandomSource random;
    private final double[] widths;
    private double logDensity;

    Gibbs(LogDensity density, int[] places, RandomSource random) {
        this.density = density;
        this.places = places;
        this.random = random;
        widths = new double[places.length];
        Arrays.fill(widths, 2);
    }

    /** About the spread of a coordinate given the others, by its place among those that are moved. */
    double spread(int index) {
        return widths[index] / 3;
    }

    @Override
    public void move(double[] point, boolean tuning) {
        logDensity = places.length == 0 ? 0 : density.at(point);
        for (int k = 0; k < places.length; k++) {
            Coordinate own = density.coordinate(places[k]);
            double before = point[places[k]];
            if (own.isWhole() && own.support().upper() - own.support().lower() < MOST_LISTED) {
                enumerate(point, places[k], own.support());
            } else {
                slice(point, places[k], widths[k], own.isWhole());
            }
            if (tuning) {
                double moved = Math.max(Math.abs(point[places[k]] - before), own.isWhole() ? 1 : 1e-30);
                widths[k] = Math.min(1e30, 0.85 * widths[k] + 0.15 * 3 * moved);
            }
        }
    }

    /** The value whose log density plus Gumbel noise is largest has the right distribution. */
    private void enumerate(double[] point, int place, Support support) {
        double chosen = point[place];
        double best = Double.NEGATIVE_INFINITY;
        for (double value = support.lower(); value <= support.upper(); value++) {
            point[place] = value;
            double own = density.at(point);
            double score = own - Math.log(random.nextExponential());
            if (score > best) {
                best = score;
                chosen = value;
                logDensity = own;
            }
        }
        point[place] = chosen;
    }

    private void slice(double[] point, int place, double width, boolean whole) {
        double start = point[place] + (whole ? random.nextUniform() : 0);
        double level = logDensity - random.nextExponential();
        DoubleUnaryOperator at = x -> {
            point[place] = whole ? Math.floor(x) : x;
            return density.at(point);
        };
        double low = start - width * random.nextUniform();
        double high = low + width;
        int down = random.nextInt(MOST_STEPS_OUT);
        for (int i = 0; i < down && at.applyAsDouble(low) > level; i++) {
            low -= width;
        }
        for (int i = down + 1; i < MOST_STEPS_OUT && at.applyAsDouble(high) > level; i++) {
            high += width;
        }
        for (int tries = 0; ; tries++) {
            double x = tries < 200 ? low + (high - low) * random.nextUniform() : start;
            logDensity = at.applyAsDouble(x);
            if (logDensity > level || x == start) {
                return;
            }
            if (x < start) {
                low = x;
            } else {
                high = x;
            }
        }
    }

    @Override
    public void transfer(Transfer transfer) {
        transfer.over(widths);
    }
}
