package org.azar.insurance.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.azar.api.result.Estimate;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.account.Response;

/**
 * Finds outputs on lattices that it chooses. A lattice reaches past the output's last bend and past its quantile. Its step is halved
 * until the error is small enough; that is taken as three times the change that halving made, which holds for any order of convergence
 * from a half. A solver belongs to one thread.
 */
public final class Solver {
    private static final int FIRST_POINTS = 512;
    private static final int MOST_FOURIER_POINTS = 1 << 20;

    /** The most multiplications of one recursion. */
    private static final double MOST_WORK = 3e9;

    /** The probability that is left past the lattice of an output that bends for ever. */
    private static final double LEFT_OUT = 1e-9;

    private final boolean recursive;
    private final BooleanSupplier stop;
    private final Map<RandomTotal, Spacing> spacings = new HashMap<>();
    private final Map<Key, Lattice> lattices = new HashMap<>();

    private record Key(RandomTotal total, double step, int points) {}

    /** It uses Panjer's recursion, or else the fast Fourier transform. */
    public Solver(boolean recursive, BooleanSupplier stop) {
        this.recursive = recursive;
        this.stop = stop;
    }

    /** The output, which must have a total, with bounds that are as near as the goal demands if a lattice can be that fine. */
    public Estimate solve(Response response, Predicate<Estimate> goal) {
        RandomTotal total = response.total().orElseThrow();
        Spacing spacing = spacings.computeIfAbsent(total, Spacing::of);
        OptionalDouble bend = lastBend(response, total);
        double left = bend.isPresent() ? probabilityLeft(response, total) : LEFT_OUT;
        double span = spanLeaving(total, Math.max(total.scale() / 16, bend.orElse(0)), left);
        boolean exact = total.parts().isEmpty()
                || (spacing.exact() && fits(total, spacing.unit(), pointsFor(span, spacing.unit())));
        double step = exact && spacing.unit() > 0 ? spacing.unit() : spacing.stepFrom(span / FIRST_POINTS);
        int points = pointsFor(span, step);
        double[] earlier = {Double.NaN, Double.NaN};
        for (; ; step /= 2, points *= 2) {
            var estimate = new LatticeEstimate(response, total, lattice(total, step, points));
            Estimate own = estimate.read();
            double change =
                    exact ? 0 : Math.max(Math.abs(own.value() - earlier[0]), Math.abs(earlier[0] - earlier[1]) / 4);
            double error = own.halfWidth() + 3 * change + (bend.isPresent() ? 0 : estimate.tailShare());
            var bounded = new Estimate(own.value(), 0, own.value() - error, own.value() + error, Double.NaN);
            boolean last = !fits(total, step / 2, 2 * points) || stop.getAsBoolean() || error < 3 * estimate.rounding();
            if (exact || Double.isNaN(own.value()) || goal.test(bounded) || (last && !Double.isNaN(error))) {
                return bounded;
            }
            earlier = new double[] {own.value(), earlier[0]};
        }
    }

    private static int pointsFor(double span, double step) {
        return Integer.highestOneBit((int) Math.min(1 << 29, 2 * (Math.ceil(span / step) + 2) - 1));
    }

    private boolean fits(RandomTotal total, double step, int points) {
        double reach = total.parts().stream()
                .mapToDouble(part -> Math.min(points / 2.0, part.paid().passedWith(1e-30) / step + 1))
                .sum();
        return points <= MOST_FOURIER_POINTS && (!recursive || points * reach <= MOST_WORK);
    }

    Lattice lattice(RandomTotal total, double step, int points) {
        Spacing spacing = spacings.computeIfAbsent(total, Spacing::of);
        return lattices.computeIfAbsent(
                new Key(total, step, points), key -> Lattice.of(total, spacing, step, points, recursive));
    }

    /** A total from this one on, beyond which lies at most this probability. */
    double spanLeaving(RandomTotal total, double least, double probability) {
        if (!(probability < 1)) {
            return least;
        }
        double span = Math.max(least, total.typical());
        for (RandomTotal.Part part : total.parts()) {
            double claims = part.count().mean();
            span = Math.max(span, part.paid().passedWith(probability / Math.max(1, claims)) * Math.min(1, claims));
        }
        var rough = new Spacing(
                0, false, spacings.computeIfAbsent(total, Spacing::of).hasAtoms());
        int points = (int) Math.min(1 << 14, FIRST_POINTS + total.claims());
        while (span < 1e150
                && Lattice.of(total, rough, span / points, points, false).beyond() > probability) {
            span *= 1.5;
        }
        return span;
    }

    /** The probability that may lie past the lattice without holding the output's quantile. */
    private static double probabilityLeft(Response response, RandomTotal total) {
        double level = response.level();
        double[] far = response.atTotals(new double[] {0, 1e30 * total.scale()}).values();
        double beyond = Math.max(1e-11, 0.8 * (far[1] >= far[0] ? 1 - level : level));
        return Double.isNaN(level) ? 1 : response.output().condition().isPresent() ? LEFT_OUT : beyond;
    }

    /** A total past which the output's value is straight and its condition is constant; empty if it bends for ever. */
    private static OptionalDouble lastBend(Response response, RandomTotal total) {
        double ratio = Math.pow(2, 1.0 / 8);
        double scale = total.scale();
        double[] totals = IntStream.range(-160, 352)
                .mapToDouble(i -> scale * Math.pow(ratio, i))
                .toArray();
        Response.Values found = response.atTotals(totals);
        double[] values = found.values();
        for (int i = totals.length - 1; i >= 2; i--) {
            double bend = (values[i] - values[i - 1]) - ratio * (values[i - 1] - values[i - 2]);
            if (!(Math.abs(bend) <= 1e-12 * (Math.abs(values[i]) + Math.abs(values[i - 2])))
                    || found.counts()[i] != found.counts()[i - 1]) {
                return i == totals.length - 1 ? OptionalDouble.empty() : OptionalDouble.of(totals[i]);
            }
        }
        return OptionalDouble.of(0);
    }
}
