package org.azar.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;
import org.azar.rng.StandardNormal;

/** Checks that the functions and the samplers of a {@link Distribution} all describe one law. */
public final class DistributionContract {
    private static final double[] LEVELS = {1e-9, 1e-4, 0.013, 0.11, 0.31, 0.503, 0.71, 0.89, 0.987};
    private static final int BATCHES = 40;

    /** By the inequality of Dvoretzky, Kiefer and Wolfowitz, so many right draws are further from their law with a chance of 1e-7. */
    private static final double FURTHEST = Math.sqrt(Math.log(2e7) / (2 * BATCHES * Draws.CAPACITY));

    /** Means are integrals of the quantile over normal scores, in cells of this width and as far out as this. */
    private static final double CELL = 1.0 / 512;

    private static final double REACH = 8;

    private final Distribution law;
    private final Breaches breaches;

    DistributionContract(Distribution law, Breaches breaches) {
        this.law = law;
        this.breaches = breaches;
    }

    /** Throws {@link AssertionError} with every breach. */
    public static void check(Distribution law) {
        var breaches = new Breaches(law.toString());
        new DistributionContract(law, breaches).checkAll();
        breaches.throwIfAny();
    }

    void checkAll() {
        breaches.attempt("the distribution function and its inverse", this::quantiles);
        breaches.attempt("the density", this::density);
        breaches.attempt("the moments and the tilts", this::moments);
        breaches.attempt(
                "sample",
                () -> draws(
                        "sample",
                        Draws.Mapping.ANY,
                        (draws, column) -> Arrays.setAll(column, any -> law.sample(draws.side()))));
        for (Draws.Mapping mapping : Draws.Mapping.values()) {
            breaches.attempt("the sampler", () -> draws("the sampler", mapping, law.sampler()));
        }
    }

    private void quantiles() {
        Support support = law.support();
        for (double p : LEVELS) {
            double x = law.inverseCdf(p);
            double y = law.inverseSurvival(p);
            breaches.require(
                    Math.min(x, y) >= support.lower() && Math.max(x, y) <= support.upper(),
                    "quantiles must lie in the support",
                    "saw " + x + " and " + y);
            breaches.requireClose(law.cdf(x) + law.survival(x), 1, 1e-9, "cdf and survival must add up to 1", x);
            breaches.requireClose(
                    Math.exp(law.logCdf(x)), law.cdf(x), 1e-6 * law.cdf(x), "logCdf must be the log of cdf", x);
            breaches.requireClose(
                    Math.exp(law.logSurvival(y)),
                    law.survival(y),
                    1e-6 * law.survival(y),
                    "logSurvival must be the log of survival",
                    y);
            breaches.require(
                    law.cdf(above(x)) >= p * (1 - 1e-4) && law.cdf(below(x)) <= p * (1 + 1e-4),
                    "inverseCdf must invert cdf, in the tail too",
                    "at " + p + " it gave " + x + ", whose cdf is " + law.cdf(x));
            breaches.require(
                    law.survival(above(y)) <= p * (1 + 1e-4) && law.survival(below(y)) >= p * (1 - 1e-4),
                    "inverseSurvival must invert survival, in the tail too",
                    "at " + p + " it gave " + y + ", whose survival is " + law.survival(y));
        }
        breaches.requireClose(law.cdf(Double.NEGATIVE_INFINITY), 0, 0, "cdf must start at 0", Double.NaN);
        breaches.requireClose(law.survival(support.upper()), 0, 1e-15, "survival must end at 0", support.upper());
    }

    private static double above(double x) {
        return x + 8 * Math.ulp(x);
    }

    private static double below(double x) {
        return x - 8 * Math.ulp(x);
    }

    private void density() {
        Support support = law.support();
        for (double outside : new double[] {support.lower() - 1, support.upper() + 1}) {
            if (Double.isFinite(outside)) {
                breaches.requireClose(law.density(outside), 0, 0, "the density must be 0 outside the support", outside);
            }
        }
        for (double p : Arrays.copyOfRange(LEVELS, 2, LEVELS.length)) {
            double x = law.inverseCdf(p);
            if (support.isDiscrete()) {
                breaches.requireClose(
                        law.density(x),
                        law.cdf(x) - law.cdf(below(x)),
                        1e-8,
                        "an atom's density must be the step of cdf",
                        x);
            } else if (support.kind() == Support.Kind.CONTINUOUS) {
                double end = law.inverseCdf(p + 1e-4);
                double area = law.density((x + end) / 2) * (end - x);
                breaches.requireClose(area, law.cdf(end) - law.cdf(x), 1e-7, "the density must be the slope of cdf", x);
            }
        }
    }

    private void moments() {
        breaches.requireClose(law.cumulant(0), 0, 1e-12, "the cumulant must be 0 at 0", Double.NaN);
        double unit = 1 / (law.inverseCdf(0.99) - law.inverseCdf(0.01) + 1e-9 * Math.abs(law.inverseCdf(0.5)) + 1e-100);
        if (law.upperTail() instanceof Tail.Heavy) {
            breaches.requireClose(
                    law.cumulant(unit), Double.POSITIVE_INFINITY, 0, "a heavy tail's cumulant must be infinite", unit);
        }
        if (!law.upperTail().hasMoment(1) || !law.lowerTail().hasMoment(1)) {
            breaches.require(
                    !Double.isFinite(law.mean()),
                    "the mean must not be finite where a tail forbids it",
                    "saw " + law.mean());
        }
        // The integrals stop too soon for heavier tails than this.
        if (!law.upperTail().hasMoment(3) || !law.lowerTail().hasMoment(3)) {
            return;
        }
        double[] scores = DoubleStream.iterate(CELL / 2 - REACH, z -> z < REACH, z -> z + CELL)
                .toArray();
        double[] quantiles = DoubleStream.of(scores)
                .map(z -> z < 0 ? law.inverseCdf(StandardNormal.cdf(z)) : law.inverseSurvival(StandardNormal.cdf(-z)))
                .toArray();
        ToDoubleFunction<DoubleUnaryOperator> meanOf = f -> IntStream.range(0, scores.length)
                .mapToDouble(i -> f.applyAsDouble(quantiles[i])
                        * Math.exp(-scores[i] * scores[i] / 2)
                        * CELL
                        / Math.sqrt(2 * Math.PI))
                .sum();
        double mean = meanOf.applyAsDouble(x -> x);
        double variance = meanOf.applyAsDouble(x -> (x - mean) * (x - mean));
        double tolerance = 5e-3 * Math.sqrt(variance) + 1e-9 * Math.abs(mean);
        breaches.requireClose(law.mean(), mean, tolerance, "the mean must be that of the quantiles", Double.NaN);
        breaches.requireClose(
                Math.sqrt(law.variance()),
                Math.sqrt(variance),
                2 * tolerance,
                "the variance's root must be that of the quantiles",
                Double.NaN);
        breaches.requireClose(
                law.stopLoss(mean),
                meanOf.applyAsDouble(x -> Math.max(x - mean, 0)),
                tolerance,
                "stopLoss must be the mean excess",
                mean);
        if (law.upperTail() instanceof Tail.Light light && variance > tolerance * tolerance) {
            double theta = Math.min(0.3 / Math.sqrt(variance), light.rate() / 4);
            double mass = meanOf.applyAsDouble(x -> Math.exp(theta * (x - mean)));
            breaches.requireClose(
                    law.cumulant(theta),
                    theta * mean + Math.log(mass),
                    5e-3,
                    "the cumulant must be log E exp(theta X)",
                    theta);
            breaches.requireClose(
                    law.tilted(theta).mean(),
                    meanOf.applyAsDouble(x -> x * Math.exp(theta * (x - mean))) / mass,
                    2 * tolerance,
                    "a tilted law's mean must be the cumulant's slope",
                    theta);
        }
    }

    void draws(String name, Draws.Mapping mapping, Distribution.Sampler sampler) {
        String under = name + ", under the mapping " + mapping + ", ";
        double[] all = new double[BATCHES * Draws.CAPACITY];
        double[] column = new double[Draws.CAPACITY];
        for (int batch = 0; batch < BATCHES; batch++) {
            var draws = new Watched(RandomStream.of(1, batch), mapping, new ArrayList<>());
            sampler.sample(draws, column);
            System.arraycopy(column, 0, all, batch * column.length, column.length);
            if (mapping != Draws.Mapping.ANY && law.inversion() != Distribution.Inversion.PARTIAL) {
                breaches.require(
                        law.support().lower() == law.support().upper() || draws.givesInOrder(column),
                        under + "must be an increasing function of one coordinate",
                        "it took " + draws.taken.size());
            }
        }
        Arrays.sort(all);
        for (int i = 0; i < all.length; i += 64) {
            breaches.require(
                    law.cdf(above(all[i])) >= (i + 1.0) / all.length - FURTHEST
                            && law.cdf(below(all[i])) <= (double) i / all.length + FURTHEST,
                    under + "must draw from the law",
                    "a share of " + (double) i / all.length + " is below " + all[i] + ", whose cdf is "
                            + law.cdf(all[i]));
        }
    }

    /** Plain draws that remember their coordinates. */
    private record Watched(RandomSource side, Mapping mapping, List<double[]> taken) implements Draws {
        @Override
        public int size() {
            return CAPACITY;
        }

        @Override
        public void uniform(double[] column) {
            side.uniforms(column, CAPACITY);
            taken.add(column.clone());
        }

        @Override
        public void normal(double[] column) {
            side.normals(column, CAPACITY);
            taken.add(column.clone());
        }

        boolean givesInOrder(double[] values) {
            if (taken.size() != 1) {
                return false;
            }
            double[] ranked = IntStream.range(0, CAPACITY)
                    .boxed()
                    .sorted(Comparator.comparingDouble(path -> taken.get(0)[path]))
                    .mapToDouble(path -> values[path])
                    .toArray();
            return IntStream.range(1, CAPACITY).allMatch(i -> ranked[i] >= ranked[i - 1] - 1e-9 * Math.abs(ranked[i]));
        }
    }
}
