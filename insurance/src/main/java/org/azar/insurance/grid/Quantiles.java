package org.azar.insurance.grid;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.azar.insurance.account.RandomTotal;

/** The quantile function of a random total, from lattices of growing reach, so that both its body and its tail are finely cut. */
public final class Quantiles {
    /** Totals that are rarer than this are drawn as if they had this probability. */
    private static final double RAREST = 1e-10;

    private static final int POINTS = 1 << 15;
    private static final int MOST_POINTS = 1 << 19;
    private static final int POINTS_PER_CLAIM = 64;
    private static final int GROWTH = 32;

    /** Totals in order, and the probability of passing each, negated so that it rises. Between them the distribution is even. */
    private final double[] totals;

    private final double[] levels;

    public Quantiles(RandomTotal total) {
        var solver = new Solver(false, () -> false);
        Spacing spacing = Spacing.of(total);
        DoubleStream.Builder places = DoubleStream.builder().add(0);
        DoubleStream.Builder probabilities = DoubleStream.builder().add(-1);
        double reached = -1;
        double level = -1;
        int points =
                Integer.highestOneBit((int) Math.min(MOST_POINTS, Math.max(POINTS, POINTS_PER_CLAIM * total.claims())));
        for (double span = solver.spanLeaving(total, total.scale() / 16, 0.1);
                -level > RAREST && span < 1e150;
                span *= GROWTH) {
            double step = spacing.exact() && spacing.unit() * points > span
                    ? spacing.unit()
                    : spacing.stepFrom(span / points);
            Lattice lattice = Lattice.of(total, spacing, step, points, false);
            double passed = -1;
            for (int k = 0; k < points && -level > RAREST; k++) {
                double half = k == 0 ? 0 : lattice.spread()[k] / 2;
                double[] ends = {lattice.at(k), lattice.at(k), lattice.at(k) + step / 2};
                double[] masses = {half, lattice.atoms()[k], lattice.spread()[k] - half};
                for (int i = 0; i < ends.length; i++) {
                    passed += masses[i];
                    if (ends[i] >= reached) {
                        reached = ends[i];
                        level = Math.max(level, passed);
                        places.add(reached);
                        probabilities.add(level);
                    }
                }
            }
        }
        totals = places.build().toArray();
        levels = probabilities.build().toArray();
    }

    /** The total that is passed with this probability. */
    public double passedWith(double probability) {
        int found = Arrays.binarySearch(levels, -probability);
        int above = found < 0 ? -found - 1 : found;
        if (found >= 0 || above == 0 || above == levels.length) {
            return totals[Math.min(above, totals.length - 1)];
        }
        return totals[above - 1]
                + (totals[above] - totals[above - 1])
                        * (-probability - levels[above - 1])
                        / (levels[above] - levels[above - 1]);
    }
}
