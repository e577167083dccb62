package org.azar.finance.loss;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.result.Estimate;
import org.azar.finance.market.Asset;
import org.azar.finance.portfolio.Position;
import org.azar.finance.quadratic.TiltMixture;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.RandomStream;

/**
 * Each position's mean loss where the portfolio's loss is in its upper tail, from a weighted sample of its own. The sample's tail has
 * not quite the shortfall that the run found, so each share is moved by its regression on the whole loss; then they add up to it.
 */
public final class Contributions {
    /** The paths of its sample. */
    public static final int PATHS = 32 * Draws.CAPACITY;

    private static final int FEWEST_IN_TAIL = 30;

    private final Book book;
    private final TiltMixture proposal;
    private final long seed;
    private final double[] losses = new double[PATHS];
    private final double[] weights = new double[PATHS];

    /** A contribution, and its standard error. */
    public record Share(double value, double stdError) {}

    /** Over the tail, with w a path's weight, l a position's loss and d the whole loss less its mean there. */
    private static final class Sums {
        private double wl;
        private double wld;
        private double wwl;
        private double wwld;
        private double wwll;
    }

    public Contributions(Book book, TiltMixture proposal, long seed) {
        this.book = book;
        this.proposal = proposal;
        this.seed = seed;
    }

    /** A share for each position; none if too few paths fall in the tail, or if it is told to stop. */
    public List<Share> to(Estimate shortfall, double level, BooleanSupplier stop) {
        Book.Valuer valuer = book.new Valuer();
        double[] column = new double[Draws.CAPACITY];
        replay(stop, (factors, first) -> {
            valuer.losses(factors, column, Draws.CAPACITY);
            System.arraycopy(column, 0, losses, first, Draws.CAPACITY);
        });
        double[] tail = tailWeights(1 - level);
        if (Math.pow(Columns.sum(tail, 0, PATHS), 2) < FEWEST_IN_TAIL * Columns.dot(tail, 0, tail, 0, PATHS)) {
            return List.of();
        }
        double mean = Columns.dot(tail, 0, losses, 0, PATHS);
        Columns.affine(losses, 1, -mean, losses, PATHS);
        List<Sums> sums = sums(tail, stop);
        double[] wd = new double[PATHS];
        Columns.multiply(tail, losses, wd, PATHS);
        double variance = Columns.dot(wd, 0, losses, 0, PATHS);
        double ww = Columns.dot(tail, 0, tail, 0, PATHS);
        double wwd = Columns.dot(wd, 0, tail, 0, PATHS);
        double wwdd = Columns.dot(wd, 0, wd, 0, PATHS);
        List<Share> shares = new ArrayList<>();
        for (Sums own : sums) {
            double slope = variance > 1e-20 * mean * mean ? own.wld / variance : 0;
            double residual = own.wwll
                    - 2 * own.wl * own.wwl
                    - 2 * slope * own.wwld
                    + own.wl * own.wl * ww
                    + 2 * slope * own.wl * wwd
                    + slope * slope * wwdd;
            double error = Math.hypot(Math.sqrt(Math.max(0, residual)), slope * shortfall.stdError());
            shares.add(new Share(own.wl + slope * (shortfall.value() - mean), error));
        }
        return stop.getAsBoolean() ? List.of() : shares;
    }

    /** The weights of the largest losses up to a share of the whole, scaled to add up to 1. */
    private double[] tailWeights(double share) {
        double[] tail = new double[PATHS];
        double left = share * PATHS;
        for (int path : IntStream.range(0, PATHS)
                .boxed()
                .sorted(Comparator.comparingDouble(path -> -losses[path]))
                .toList()) {
            tail[path] = Math.min(weights[path], left);
            left -= tail[path];
        }
        Columns.affine(tail, 1 / Columns.sum(tail, 0, PATHS), 0, tail, PATHS);
        return tail;
    }

    private List<Sums> sums(double[] tail, BooleanSupplier stop) {
        List<Position> positions = book.portfolio().positions();
        List<Asset> assets = book.portfolio().market().assets();
        Map<String, Asset> named = assets.stream().collect(Collectors.toMap(Asset::name, asset -> asset));
        List<Holding> holdings = positions.stream()
                .map(position -> book.holding(requireNonNull(named.get(position.asset())), List.of(position)))
                .toList();
        Map<String, List<Integer>> byAsset = IntStream.range(0, positions.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> positions.get(i).asset()));
        List<Sums> sums = Stream.generate(Sums::new).limit(positions.size()).toList();
        var revaluer = new Holding.Revaluer();
        double[] prices = new double[Draws.CAPACITY];
        double[] own = new double[Draws.CAPACITY];
        replay(stop, (factors, first) -> {
            int[] paths = IntStream.range(first, first + Draws.CAPACITY)
                    .filter(path -> tail[path] > 0)
                    .toArray();
            for (double[] column : factors) {
                IntStream.range(0, paths.length).forEach(i -> column[i] = column[paths[i] - first]);
            }
            for (int asset = 0; asset < assets.size(); asset++) {
                book.prices(asset, factors, prices, paths.length);
                revaluer.quote(prices, paths.length);
                for (int position : byAsset.getOrDefault(assets.get(asset).name(), List.of())) {
                    Arrays.fill(own, 0);
                    holdings.get(position).addLoss(prices, revaluer, own, paths.length);
                    add(own, paths, tail, sums.get(position));
                }
            }
        });
        return sums;
    }

    private void add(double[] own, int[] paths, double[] tail, Sums sums) {
        for (int i = 0; i < paths.length; i++) {
            double w = tail[paths[i]];
            double wl = w * own[i];
            sums.wl += wl;
            sums.wld += wl * losses[paths[i]];
            sums.wwl += w * wl;
            sums.wwld += w * wl * losses[paths[i]];
            sums.wwll += wl * wl;
        }
    }

    /** Draws the same batches each time, and notes their weights. */
    private void replay(BooleanSupplier stop, BiConsumer<double[][], Integer> batch) {
        TiltMixture.Sampler sampler = proposal.sampler();
        Draws draws = Draws.of(RandomStream.of(seed, 0), Draws.CAPACITY);
        double[][] factors = new double[proposal.form().factors()][Draws.CAPACITY];
        double[] logWeights = new double[Draws.CAPACITY];
        for (int first = 0; first < PATHS && !stop.getAsBoolean(); first += Draws.CAPACITY) {
            sampler.sample(draws, factors, logWeights);
            ColumnMath.exp(logWeights, logWeights, Draws.CAPACITY);
            System.arraycopy(logWeights, 0, weights, first, Draws.CAPACITY);
            batch.accept(factors, first);
        }
    }
}
