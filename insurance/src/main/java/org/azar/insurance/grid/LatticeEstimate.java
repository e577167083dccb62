package org.azar.insurance.grid;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.account.Response;
import org.azar.rng.Columns;
import org.azar.rng.lattice.RandomSums;

/**
 * An output's value on one lattice. A cell in which the output jumps or bends, or which holds its quantile, is cut finer. Whatever lies
 * past the lattice is put at one point that keeps the exact mean, which serves any output that is straight from there on.
 */
final class LatticeEstimate {
    private static final int CUTS = 256;
    private static final int MOST_CUT = 1000;

    /** The relative error of the integrals that put a payment on the lattice. */
    private static final double QUADRATURE = 1e-9;

    private final Response response;
    private final Statistic statistic;
    private final double level;
    private final RandomTotal total;
    private final Lattice lattice;
    private final BitSet cut = new BitSet();

    /** The probability that rounding may have misplaced. */
    private final double noise;

    private double[] totals = {};
    private double[] weights = {};
    private double[] values = {};
    private double counted;
    private double rounding;

    LatticeEstimate(Response response, RandomTotal total, Lattice lattice) {
        this.response = response;
        statistic = response.output().statistic();
        level = response.level();
        this.total = total;
        this.lattice = lattice;
        noise = 3e-13 * (2 + total.claims())
                + 2e-16 * lattice.points()
                + RandomSums.WRAPPED * Math.abs(lattice.beyond());
    }

    /** The value, with what rounding and the places of the probabilities within their cells leave in doubt. */
    Estimate read() {
        Response.Values halves = response.atTotals(IntStream.rangeClosed(0, 2 * lattice.points())
                .mapToDouble(i -> Math.max(0, (i - 1) * lattice.step() / 2))
                .toArray());
        cutWhere(k -> bends(halves.values(), k) || bends(halves.counts(), k));
        double value = valueAt(0);
        if (!Double.isNaN(level)) {
            double rough = quantile(level);
            cutWhere(k -> halves.values()[2 * k] != halves.values()[2 * k + 2]
                    && (halves.values()[2 * k] - rough) * (halves.values()[2 * k + 2] - rough) <= 0);
            value = valueAt(0);
        }
        rounding = roundingOf(value) + (statistic instanceof Statistic.Quantile ? 0 : QUADRATURE * Math.abs(value));
        double doubt = rounding;
        if (statistic instanceof Statistic.Quantile
                || statistic instanceof Statistic.Probability
                || response.output().condition().isPresent()) {
            double shift = lattice.step() / (lattice.blurred() ? 0.5 : CUTS);
            doubt += Math.max(Math.abs(valueAt(shift) - value), Math.abs(valueAt(-shift) - value));
        }
        return new Estimate(value, 0, value - doubt, value + doubt, Double.NaN);
    }

    /** The part of the doubt that no finer lattice would lessen. */
    double rounding() {
        return rounding;
    }

    /** What the point past the lattice adds to the last value that was read. */
    double tailShare() {
        return Math.abs(weights[weights.length - 1] * values[values.length - 1])
                / counted
                / (statistic instanceof Statistic.ExpectedShortfall ? 1 - level : 1);
    }

    private static boolean bends(double[] halves, int cell) {
        double left = halves[2 * cell];
        double right = halves[2 * cell + 2];
        return Math.abs(left + right - 2 * halves[2 * cell + 1])
                > 0.01 * Math.abs(right - left) + 1e-12 * Math.abs(left);
    }

    private void cutWhere(IntPredicate wanted) {
        IntStream.range(0, lattice.points())
                .filter(k -> lattice.spread()[k] != 0 && wanted.test(k))
                .limit(MOST_CUT)
                .forEach(cut::set);
    }

    private double roundingOf(double value) {
        if (statistic instanceof Statistic.Quantile) {
            double reach = noise / counted;
            return Math.max(Math.abs(quantile(level + reach) - value), Math.abs(quantile(level - reach) - value));
        }
        double largest = DoubleStream.of(values)
                .limit(values.length - 1L)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double share = noise / counted / (statistic instanceof Statistic.ExpectedShortfall ? 1 - level : 1);
        if (statistic instanceof Statistic.StandardDeviation) {
            return Math.sqrt(value * value + share * largest * largest) - value;
        }
        return statistic instanceof Statistic.Variance ? share * largest * largest : share * largest;
    }

    /** With all that is not an atom moved by so much. */
    private double valueAt(double shift) {
        place(shift);
        double secondMoment = sum(i -> weights[i] * totals[i] * totals[i]);
        Response.Values found = response.atTotals(totals);
        values = found.values();
        for (int i = 0; i < values.length; i++) {
            // An output need not be a number where the total cannot be.
            boolean absent = found.counts()[i] == 0 || (!Double.isFinite(values[i]) && Math.abs(weights[i]) <= noise);
            weights[i] = absent ? 0 : weights[i];
            values[i] = absent ? values[Math.max(0, i - 1)] : values[i];
            values[i] = absent && !Double.isFinite(values[i]) ? 0 : values[i];
        }
        counted = Columns.sum(weights, 0, weights.length);
        if (statistic instanceof Statistic.Quantile) {
            return quantile(level);
        }
        if (statistic instanceof Statistic.ExpectedShortfall) {
            double start = quantile(level);
            return start + sum(i -> weights[i] * Math.max(values[i] - start, 0)) / counted / (1 - level);
        }
        double mean = Columns.dot(weights, 0, values, 0, values.length) / counted;
        if (statistic instanceof Statistic.Mean || statistic instanceof Statistic.Probability) {
            return mean;
        }
        double squares = sum(i -> weights[i] * Math.pow(values[i] - mean, 2));
        double variance = Math.max(0, (squares + tailVariance(secondMoment)) / counted);
        return statistic instanceof Statistic.Variance ? variance : Math.sqrt(variance);
    }

    private double sum(IntToDoubleFunction term) {
        return IntStream.range(0, totals.length).mapToDouble(term).sum();
    }

    /** One point has no spread, so the exact second moment supplies that of the tail. */
    private double tailVariance(double secondMoment) {
        double last = totals[totals.length - 1];
        Response.Values far = response.atTotals(new double[] {last, 2 * last});
        double slope = far.counts()[0] * (far.values()[1] - far.values()[0]) / last;
        return slope == 0 || !Double.isFinite(total.variance())
                ? 0
                : slope * slope * (total.variance() + total.mean() * total.mean() - secondMoment);
    }

    /** Lists the totals in order, with their probabilities. */
    private void place(double shift) {
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder probabilities = DoubleStream.builder();
        double tiny = 1e-9 * lattice.step();
        double mean = 0;
        for (int k = 0; k < lattice.points(); k++) {
            int parts = lattice.spread()[k] == 0 ? 0 : cut.get(k) ? CUTS : 1;
            for (int part = 0; part <= parts; part++) {
                if (part == (k == 0 ? 0 : parts / 2) && lattice.atoms()[k] != 0) {
                    places.add(lattice.at(k));
                    probabilities.add(lattice.atoms()[k]);
                }
                if (part < parts) {
                    double offset = parts == 1 ? 0 : k == 0 ? (part + 0.5) / parts / 2 : (part + 0.5) / parts - 0.5;
                    places.add(Math.max(tiny, lattice.at(k) + offset * lattice.step() + shift));
                    probabilities.add(lattice.spread()[k] / parts);
                }
            }
            mean += lattice.at(k) * (lattice.atoms()[k] + lattice.spread()[k]);
        }
        double end = lattice.points() * lattice.step();
        double rest = (total.mean() - mean) / lattice.beyond();
        totals = places.add(lattice.beyond() > noise && rest > end && Double.isFinite(rest) ? rest : end)
                .build()
                .toArray();
        weights = probabilities.add(lattice.beyond()).build().toArray();
    }

    private double quantile(double level) {
        boolean sorted = IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
        int[] order = IntStream.range(0, values.length).toArray();
        if (!sorted) {
            Stream<Integer> places = IntStream.of(order).boxed().sorted(Comparator.comparingDouble(i -> values[i]));
            order = places.mapToInt(Integer::intValue).toArray();
        }
        // A level that an atom meets exactly counts as reached.
        double left = level * counted - noise / 2;
        for (int i : order) {
            left -= weights[i];
            if (left <= 0 && weights[i] > 0) {
                return values[i];
            }
        }
        return values[order[order.length - 1]];
    }
}
