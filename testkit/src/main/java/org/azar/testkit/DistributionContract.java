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

/** Checks that the functions and the samplers of a {@link Distribution} agree with one another. */
public final class DistributionContract {
    private static final double[] LEVELS = {1e-9, 1e-4, 0.013, 0.11, 0.31, 0.503, 0.71, 0.89, 0.987};
    private static final int BATCHES = 40;

    /** By the inequality of Dvoretzky, Kiefer and Wolfowitz, so many right draws are further from their distribution with a probability of 1e-7. */
    private static final double FURTHEST = Math.sqrt(Math.log(2e7) / (2 * BATCHES * Draws.CAPACITY));

    /** Means are integrals of the quantile over normal scores, in cells of this width and as far out as this. */
    private static final double CELL = 1.0 / 512;

    private static final double REACH = 8;

    private final Distribution subject;
    private final Violations violations;

    DistributionContract(Distribution subject, Violations violations) {
        this.subject = subject;
        this.violations = violations;
    }

    /** Throws {@link AssertionError} with every violation. */
    public static void check(Distribution subject) {
        var violations = new Violations(subject.toString());
        new DistributionContract(subject, violations).checkAll();
        violations.throwIfAny();
    }

    void checkAll() {
        violations.attempt("the distribution function and its inverse", this::quantiles);
        violations.attempt("the density", this::density);
        violations.attempt("the moments and the tilts", this::moments);
        Distribution.Sampler singly = (draws, column) -> Arrays.setAll(column, any -> subject.sample(draws.side()));
        violations.attempt("sample", () -> draws("sample", Draws.Mapping.ANY, singly));
        for (Draws.Mapping mapping : Draws.Mapping.values()) {
            violations.attempt("the sampler", () -> draws("the sampler", mapping, subject.sampler()));
        }
    }

    private void quantiles() {
        Support support = subject.support();
        for (double p : LEVELS) {
            double x = subject.inverseCdf(p);
            double y = subject.inverseSurvival(p);
            boolean inside = Math.min(x, y) >= support.lower() && Math.max(x, y) <= support.upper();
            violations.require(inside, "quantiles must lie in the support", "saw " + x + " and " + y);
            double cdf = subject.cdf(x);
            violations.requireClose(cdf + subject.survival(x), 1, 1e-9, "cdf and survival must add up to 1", x);
            violations.requireClose(Math.exp(subject.logCdf(x)), cdf, 1e-6 * cdf, "logCdf must be the log of cdf", x);
            double tail = subject.survival(y);
            violations.requireClose(
                    Math.exp(subject.logSurvival(y)), tail, 1e-6 * tail, "logSurvival must be the log of survival", y);
            boolean lower = subject.cdf(above(x)) >= p * (1 - 1e-4) && subject.cdf(below(x)) <= p * (1 + 1e-4);
            String seen = "at " + p + " it gave " + x + ", whose cdf is " + cdf;
            violations.require(lower, "inverseCdf must invert cdf, in the tail too", seen);
            boolean upper =
                    subject.survival(above(y)) <= p * (1 + 1e-4) && subject.survival(below(y)) >= p * (1 - 1e-4);
            seen = "at " + p + " it gave " + y + ", whose survival is " + tail;
            violations.require(upper, "inverseSurvival must invert survival, in the tail too", seen);
        }
        violations.requireClose(subject.cdf(Double.NEGATIVE_INFINITY), 0, 0, "cdf must start at 0", Double.NaN);
        violations.requireClose(subject.survival(support.upper()), 0, 1e-15, "survival must end at 0", support.upper());
    }

    private static double above(double x) {
        return x + 8 * Math.ulp(x);
    }

    private static double below(double x) {
        return x - 8 * Math.ulp(x);
    }

    private void density() {
        Support support = subject.support();
        for (double outside : new double[] {support.lower() - 1, support.upper() + 1}) {
            if (Double.isFinite(outside)) {
                violations.requireClose(
                        subject.density(outside), 0, 0, "the density must be 0 outside the support", outside);
            }
        }
        for (double p : Arrays.copyOfRange(LEVELS, 2, LEVELS.length)) {
            double x = subject.inverseCdf(p);
            if (support.isDiscrete()) {
                double step = subject.cdf(x) - subject.cdf(below(x));
                violations.requireClose(subject.density(x), step, 1e-8, "an atom's density must be the step of cdf", x);
            } else if (support.kind() == Support.Kind.CONTINUOUS) {
                double end = subject.inverseCdf(p + 1e-4);
                double area = subject.density((x + end) / 2) * (end - x);
                violations.requireClose(
                        area, subject.cdf(end) - subject.cdf(x), 1e-7, "the density must be the slope of cdf", x);
            }
        }
    }

    private void moments() {
        violations.requireClose(subject.cumulant(0), 0, 1e-12, "the cumulant must be 0 at 0", Double.NaN);
        double range = subject.inverseCdf(0.99) - subject.inverseCdf(0.01);
        double unit = 1 / (range + 1e-9 * Math.abs(subject.inverseCdf(0.5)) + 1e-100);
        if (subject.upperTail() instanceof Tail.Heavy) {
            String rule = "a heavy tail's cumulant must be infinite";
            violations.requireClose(subject.cumulant(unit), Double.POSITIVE_INFINITY, 0, rule, unit);
        }
        if (!subject.upperTail().hasMoment(1) || !subject.lowerTail().hasMoment(1)) {
            double mean = subject.mean();
            violations.require(
                    !Double.isFinite(mean), "the mean must not be finite where a tail forbids it", "saw " + mean);
        }
        // The integrals stop too soon for heavier tails than this.
        if (!subject.upperTail().hasMoment(3) || !subject.lowerTail().hasMoment(3)) {
            return;
        }
        double[] scores = DoubleStream.iterate(CELL / 2 - REACH, z -> z < REACH, z -> z + CELL)
                .toArray();
        DoubleUnaryOperator atScore = z ->
                z < 0 ? subject.inverseCdf(StandardNormal.cdf(z)) : subject.inverseSurvival(StandardNormal.cdf(-z));
        double[] quantiles = DoubleStream.of(scores).map(atScore).toArray();
        ToDoubleFunction<DoubleUnaryOperator> meanOf = f -> IntStream.range(0, scores.length)
                .mapToDouble(i -> f.applyAsDouble(quantiles[i])
                        * Math.exp(-scores[i] * scores[i] / 2)
                        * CELL
                        / Math.sqrt(2 * Math.PI))
                .sum();
        double mean = meanOf.applyAsDouble(x -> x);
        double variance = meanOf.applyAsDouble(x -> (x - mean) * (x - mean));
        double tolerance = 5e-3 * Math.sqrt(variance) + 1e-9 * Math.abs(mean);
        violations.requireClose(subject.mean(), mean, tolerance, "the mean must be that of the quantiles", Double.NaN);
        String sameSpread = "the variance's root must be that of the quantiles";
        violations.requireClose(
                Math.sqrt(subject.variance()), Math.sqrt(variance), 2 * tolerance, sameSpread, Double.NaN);
        double excess = meanOf.applyAsDouble(x -> Math.max(x - mean, 0));
        violations.requireClose(subject.stopLoss(mean), excess, tolerance, "stopLoss must be the mean excess", mean);
        if (subject.upperTail() instanceof Tail.Light light && variance > tolerance * tolerance) {
            double theta = Math.min(0.3 / Math.sqrt(variance), light.rate() / 4);
            double mass = meanOf.applyAsDouble(x -> Math.exp(theta * (x - mean)));
            double cumulant = theta * mean + Math.log(mass);
            double slope = meanOf.applyAsDouble(x -> x * Math.exp(theta * (x - mean))) / mass;
            double tiltedMean = subject.tilted(theta).mean();
            violations.requireClose(
                    subject.cumulant(theta), cumulant, 5e-3, "the cumulant must be log E exp(theta X)", theta);
            violations.requireClose(
                    tiltedMean, slope, 2 * tolerance, "a tilt's mean must be the cumulant's slope", theta);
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
            if (mapping != Draws.Mapping.ANY && subject.inversion() != Distribution.Inversion.PARTIAL) {
                violations.require(
                        subject.support().lower() == subject.support().upper() || draws.givesInOrder(column),
                        under + "must be an increasing function of one coordinate",
                        "it took " + draws.taken.size());
            }
        }
        Arrays.sort(all);
        for (int i = 0; i < all.length; i += 64) {
            double share = (double) i / all.length;
            boolean near = subject.cdf(above(all[i])) >= (i + 1.0) / all.length - FURTHEST
                    && subject.cdf(below(all[i])) <= share + FURTHEST;
            String seen = "a share of " + share + " is below " + all[i] + ", whose cdf is " + subject.cdf(all[i]);
            violations.require(near, under + "must draw from the distribution", seen);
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
