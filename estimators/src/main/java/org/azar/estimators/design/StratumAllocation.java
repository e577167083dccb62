package org.azar.estimators.design;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How the places of one replicate are shared among strata of equal probability. */
public final class StratumAllocation {
    private final int[] counts;
    private final int[] firstPlace;
    private final int[] stratumAt;

    /** Each stratum has at least one place. */
    public StratumAllocation(int... counts) {
        this.counts = counts.clone();
        firstPlace = new int[counts.length];
        stratumAt = new int[IntStream.of(counts).sum()];
        for (int stratum = 0, place = 0; stratum < counts.length; place += counts[stratum++]) {
            firstPlace[stratum] = place;
            Arrays.fill(stratumAt, place, place + counts[stratum], stratum);
        }
    }

    public static StratumAllocation proportional(int strata) {
        return new StratumAllocation(IntStream.range(0, strata).map(any -> 1).toArray());
    }

    int places() {
        return stratumAt.length;
    }

    boolean isProportional() {
        return places() == counts.length;
    }

    /** The level of a path at this place, whose own uniform ranges over its stratum. */
    double level(int place, double uniform) {
        return EvenFeed.inside((stratumAt[place] + uniform) / counts.length);
    }

    /** As {@link #level}, for a uniform that ranges over the places and so chooses one. */
    double level(double uniform) {
        int stratum = stratumAt[placeOf(uniform)];
        return level(
                placeOf(uniform),
                Math.max(Double.MIN_NORMAL, (uniform * places() - firstPlace[stratum]) / counts[stratum]));
    }

    int placeOf(double uniform) {
        return Math.min((int) (uniform * places()), places() - 1);
    }

    double[] logWeights() {
        return IntStream.of(stratumAt)
                .mapToDouble(stratum -> Math.log((double) places() / counts.length / counts[stratum]))
                .toArray();
    }
}
