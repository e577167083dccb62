package org.azar.insurance.grid;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.azar.api.distribution.Distribution;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.claim.PaymentDistribution;
import org.azar.rng.Columns;
import org.azar.rng.lattice.RandomSums;

/**
 * The distribution of a random total on the points 0, step, 2 step and so on. Each payment is spread over its two neighbouring points so as to
 * keep its mean.
 *
 * @param atoms the probability that the total is exactly at each point
 * @param spread the rest of each point's probability, which stands for the half step to each side of it
 * @param blurred whether some of that is in truth atoms
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Lattice(double step, double[] atoms, double[] spread, boolean blurred) {
    /** By Panjer's recursion, or else the fast Fourier transform. */
    static Lattice of(RandomTotal total, Spacing spacing, double step, int points, boolean recursive) {
        BiFunction<Distribution, double[], double[]> sums = recursive ? RandomSums::byPanjer : RandomSums::byFourier;
        double[] all =
                combined(total, points, part -> sums.apply(part.count(), discretised(part.paid(), step, points)));
        if (spacing.exact() && step <= spacing.unit()) {
            return new Lattice(step, all, new double[points], false);
        }
        int length = spacing.hasAtoms() && step <= spacing.unit() ? points : 1;
        double[] atoms = Arrays.copyOf(
                combined(total, length, part -> RandomSums.byFourier(part.count(), atomsOf(part.paid(), step, length))),
                points);
        Columns.subtract(all, atoms, all, points);
        return new Lattice(step, atoms, all, spacing.blurs(step, total));
    }

    private static double[] combined(RandomTotal total, int points, Function<RandomTotal.Part, double[]> distribution) {
        return total.parts().stream()
                .map(distribution)
                .reduce(RandomSums::convolve)
                .orElseGet(() -> Arrays.copyOf(new double[] {1}, points));
    }

    private static double[] discretised(PaymentDistribution paid, double step, int points) {
        double[] probabilities = new double[points];
        double previous = 1;
        for (int k = 0; k < points && previous > 0; k++) {
            double beyond = paid.meanBetween(k * step, (k + 1) * step) / step;
            probabilities[k] = previous - beyond;
            previous = beyond;
        }
        return probabilities;
    }

    private static double[] atomsOf(PaymentDistribution paid, double step, int length) {
        double[] probabilities = new double[length];
        Spacing.flats(paid).forEach(flat -> {
            double value = paid.payment().at(flat.to());
            if (value == 0 || (length > 1 && value / step < length - 0.5)) {
                probabilities[(int) Math.rint(value / step)] += paid.probability(flat);
            }
        });
        return probabilities;
    }

    int points() {
        return atoms.length;
    }

    /** The total at a point. Decimal steps are multiplied as decimals, so that 3 steps of 0.1 make the 0.3 that a formula has. */
    double at(int point) {
        double perUnit = Math.rint(1e8 * step);
        return perUnit / 1e8 == step && perUnit * point < 1e15 ? perUnit * point / 1e8 : point * step;
    }

    /** The probability of a total past the last point. */
    double beyond() {
        return 1 - Columns.sum(atoms, 0, points()) - Columns.sum(spread, 0, points());
    }
}
