package org.azar.finance.quadratic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.distribution.Distributions;

/**
 * An importance sampling proposal for the factors of a quadratic form: a mixture of tilts, in which each has a whole number of equally likely cells. The first
 * coordinate picks the cell. If the mixture is stratified, a tilt's cells are bands of its T, so that strata of that coordinate are
 * strata of the form.
 */
public final class TiltMixture {
    private static final int PILOT_PER_CELL = 64;

    private final Quadratic form;
    private final List<Part> parts;
    private final int[] partOfCell;

    /** For each cell, the level of T at which its band ends, and the log of the band's probability over its share; empty if there are no bands. */
    private final double[] tops;

    private final double[] logExcesses;

    /** A tilt, and its number of cells. */
    public record Part(Tilt tilt, int cells) {}

    private TiltMixture(Quadratic form, List<Part> parts, double[] tops, double[] logExcesses) {
        this.form = form;
        this.parts = List.copyOf(parts);
        this.tops = tops;
        this.logExcesses = logExcesses;
        partOfCell = IntStream.range(0, parts.size())
                .flatMap(part -> IntStream.range(0, parts.get(part).cells).map(any -> part))
                .toArray();
    }

    public static TiltMixture of(Quadratic form, List<Part> parts) {
        return new TiltMixture(form, parts, new double[0], new double[0]);
    }

    /** The factors' own distribution, which takes no coordinate to pick a cell unless it is stratified. */
    public static TiltMixture plain(Quadratic form, int cells) {
        return of(form, List.of(new Part(Tilt.none(form.centre()), cells)));
    }

    /**
     * This mixture with bands. Their edges are near the quantiles of T, and their exact probabilities then go into the weights. Empty if the
     * probabilities do not bear the pilot out.
     */
    public Optional<TiltMixture> stratified(RandomSource random) {
        DoubleStream.Builder edges = DoubleStream.builder();
        DoubleStream.Builder excesses = DoubleStream.builder();
        for (Part part : parts) {
            double[] sorted = of(form, List.of(new Part(part.tilt, 1))).new Sampler()
                    .statistics(random, part.cells * PILOT_PER_CELL);
            double[] even = evenEdges(part, sorted);
            double left = 1;
            for (int cell = 1; cell <= part.cells; cell++) {
                double top = cell == part.cells ? Double.POSITIVE_INFINITY : even[cell - 1];
                double above = cell == part.cells ? 0 : part.tilt.above(form, top);
                edges.add(top);
                excesses.add(Math.log((left - above) * part.cells));
                left = above;
            }
        }
        double[] logs = excesses.build().toArray();
        return DoubleStream.of(logs).allMatch(log -> Math.abs(log) < 1)
                ? Optional.of(new TiltMixture(form, parts, edges.build().toArray(), logs))
                : Optional.empty();
    }

    /** Quantiles of a pilot, each corrected by a step of Newton's method whose slope is also the pilot's. */
    private double[] evenEdges(Part part, double[] sorted) {
        int reach = sorted.length / part.cells / 2;
        double[] edges = new double[part.cells - 1];
        for (int cell = 1; cell < part.cells; cell++) {
            double level = (double) cell / part.cells;
            int rank = cell * sorted.length / part.cells;
            long correction = Math.round((part.tilt.above(form, sorted[rank]) - 1 + level) * sorted.length);
            int moved = (int) Math.max(reach, Math.min(sorted.length - 1 - reach, rank + correction));
            double ranks = (part.tilt.above(form, sorted[moved]) - 1 + level) * sorted.length;
            edges[cell - 1] = sorted[moved] + ranks * (sorted[moved + reach] - sorted[moved - reach]) / (2 * reach);
        }
        return edges;
    }

    /** Whether paths need weights. */
    public boolean isWeighted() {
        return tops.length > 0 || parts.stream().anyMatch(part -> part.tilt.theta() != 0);
    }

    /** The log of the factors' own density over the mixture's, where W and Q have these values. */
    public double logWeight(double mixing, double value) {
        double ratio = 0;
        for (Part part : parts) {
            ratio += part.cells
                    * Math.exp(
                            Math.min(700, part.tilt.theta() * mixing * (value - part.tilt.x()) - part.tilt.cumulant()));
        }
        return -Math.log(ratio / partOfCell.length);
    }

    public Quadratic form() {
        return form;
    }

    /** Draws the factors of batches, on one thread. */
    public final class Sampler {
        private final Optional<Distribution.Sampler> chiSquared = form.isNormal()
                ? Optional.empty()
                : Optional.of(Distributions.gammaWithRate(form.df() / 2, form.df() / 2)
                        .sampler());
        private final double[][] candidates = new double[tops.length > 0 ? form.factors() : 0][Draws.CAPACITY];
        private final double[] thetas = new double[Draws.CAPACITY];
        private final double[] mixing = new double[Draws.CAPACITY];
        private final double[] values = new double[Draws.CAPACITY];
        private final double[] work = new double[Draws.CAPACITY];
        private final int[] cells = new int[Draws.CAPACITY];
        private final int[] tried = new int[Draws.CAPACITY];

        /** The paths that wait for a candidate, as a linked list for each cell. */
        private final int[] firstWaiting = new int[partOfCell.length];

        private final int[] nextWaiting = new int[Draws.CAPACITY];

        private Sampler() {}

        /** Writes a column for each factor, and the paths' log weights. */
        public void sample(Draws draws, double[][] factors, double[] logWeights) {
            int size = draws.size();
            if (partOfCell.length > 1) {
                draws.uniform(work);
            }
            for (int path = 0; path < size; path++) {
                cells[path] = partOfCell.length > 1
                        ? Math.min((int) (work[path] * partOfCell.length), partOfCell.length - 1)
                        : 0;
            }
            if (tops.length > 0) {
                binTossing(draws, factors, logWeights);
                return;
            }
            draw(draws, cells, factors);
            Arrays.fill(logWeights, 0);
            for (int path = isWeighted() ? 0 : size; path < size; path++) {
                logWeights[path] = logWeight(mixing[path], values[path]);
            }
        }

        /** Draws each path from the tilt of its cell, whatever its band. */
        private void draw(Draws draws, int[] ofCells, double[][] factors) {
            int size = draws.size();
            Arrays.fill(mixing, 1);
            chiSquared.ifPresent(distribution -> distribution.sample(draws, mixing));
            for (int path = 0; path < size; path++) {
                Tilt tilt = tiltOf(ofCells[path]);
                thetas[path] = tilt.theta();
                mixing[path] *= tilt.mixingScale();
            }
            for (int k = 0; k < factors.length; k++) {
                draws.normal(factors[k]);
                tiltFactor(form.b()[k], form.lambda()[k], factors[k], size);
            }
            form.evaluate(factors, values, size);
        }

        private void tiltFactor(double b, double lambda, double[] column, int size) {
            for (int path = 0; path < size; path++) {
                double precision = 1 - 2 * thetas[path] * lambda;
                column[path] = thetas[path] * b / precision + column[path] / Math.sqrt(precision * mixing[path]);
            }
        }

        /** Bin tossing: draws candidates until each path has one from its band. */
        private void binTossing(Draws draws, double[][] factors, double[] logWeights) {
            Arrays.fill(firstWaiting, -1);
            for (int path = 0; path < draws.size(); path++) {
                nextWaiting[path] = firstWaiting[cells[path]];
                firstWaiting[cells[path]] = path;
            }
            for (int waiting = draws.size(); waiting > 0; ) {
                int count = Math.min(Draws.CAPACITY, Math.max(waiting, partOfCell.length));
                for (int i = 0, cell = 0; i < count; cell = (cell + 1) % firstWaiting.length) {
                    if (firstWaiting[cell] >= 0) {
                        tried[i++] = cell;
                    }
                }
                draw(Draws.of(draws.side(), count), tried, candidates);
                for (int i = 0; i < count; i++) {
                    int cell = bandOf(
                            tried[i], mixing[i] * (values[i] - tiltOf(tried[i]).x()));
                    int path = firstWaiting[cell];
                    if (path >= 0) {
                        firstWaiting[cell] = nextWaiting[path];
                        waiting--;
                        for (int k = 0; k < factors.length; k++) {
                            factors[k][path] = candidates[k][i];
                        }
                        logWeights[path] = logWeight(mixing[i], values[i]) + logExcesses[cell];
                    }
                }
            }
        }

        /** So many values of T, in order, for a mixture of one cell. */
        private double[] statistics(RandomSource random, int count) {
            double[][] factors = new double[form.factors()][Draws.CAPACITY];
            double[] all = new double[count];
            for (int i = 0; i < count; i++) {
                if (i % Draws.CAPACITY == 0) {
                    draw(Draws.of(random, Draws.CAPACITY), cells, factors);
                }
                all[i] = mixing[i % Draws.CAPACITY]
                        * (values[i % Draws.CAPACITY] - tiltOf(0).x());
            }
            Arrays.sort(all);
            return all;
        }
    }

    public Sampler sampler() {
        return new Sampler();
    }

    private Tilt tiltOf(int cell) {
        return parts.get(partOfCell[cell]).tilt;
    }

    /** Among the cells of the same tilt as this one, that whose band holds a value of T. */
    private int bandOf(int cell, double statistic) {
        int first = 0;
        for (int part = 0; part < partOfCell[cell]; part++) {
            first += parts.get(part).cells;
        }
        int found = Arrays.binarySearch(tops, first, first + parts.get(partOfCell[cell]).cells - 1, statistic);
        return found < 0 ? -found - 1 : found;
    }
}
