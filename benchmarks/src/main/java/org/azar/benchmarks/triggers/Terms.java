package org.azar.benchmarks.triggers;

import static org.azar.benchmarks.triggers.Dice.round;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.azar.benchmarks.triggers.Term.State;

/**
 * Writes terms that reach about a given size with about a given probability, p, and are otherwise near 0.
 * @param order the moment that is to be about p times that power of the size, which sets how steep an unbounded curve is
 */
record Terms(Dice dice, Script script, int order) {
    private static final double NEGLIGIBLE = 1e-24;

    Term any(double p, double size) {
        return switch (dice.integer(0, 15)) {
            case 0 -> compound(p, size);
            case 1 -> mixture(p, size);
            case 2 -> hinge(p, size);
            case 3 -> sigmoid(p, size);
            case 4 -> steep(p, size);
            case 5, 6, 7, 8, 9 -> randomEffect(p, size);
            default -> discrete(p, size);
        };
    }

    /** A term with finitely many values that matter. */
    Term discrete(double p, double size) {
        return switch (dice.integer(0, 7)) {
            case 0 -> count(p, size);
            case 1 -> table(p, size);
            default -> triggered(p, "constant", Script.formula("#", size), new Effect.Constant(size));
        };
    }

    private Term randomEffect(double p, double size) {
        Input severity = severity(size);
        return triggered(
                p, severity.family(), script.let("severity", severity.formula()), Effect.of(severity.distribution()));
    }

    private Term triggered(double p, String family, String amount, Effect effect) {
        Trigger trigger = new Triggers(dice, script).any(p);
        String hit = script.let("hit", trigger.formula());
        String formula = switch (dice.integer(0, 5)) {
            case 0, 1 -> Script.formula("# * #", hit, amount);
            case 2, 3 -> Script.formula("if(#, #, 0)", hit, amount);
            case 4 -> Script.formula("if(# == 0, 0, #)", hit, amount);
            default ->
                family.equals("normal")
                        ? Script.formula("# * #", amount, hit)
                        : Script.formula("max(0, (2 * # - 1) * #)", hit, amount);
        };
        return Term.of(trigger.label() + ":" + family, formula, trigger.probability(), effect);
    }

    private Input severity(double size) {
        return switch (dice.integer(0, 5)) {
            case 0 -> Input.lognormal(size, dice.uniform(0.2, 1));
            case 1 -> Input.exponential(size);
            case 2 -> Input.gamma(dice.uniform(1.5, 5), round(size / 3));
            case 3 -> Input.normal(size, round(size * dice.uniform(0.1, 0.4)));
            case 4 -> Input.uniform(round(size * dice.uniform(0, 0.8)), round(size * 1.5));
            default -> Input.pareto(dice.uniform(4.5, 8), size);
        };
    }

    private Term count(double p, double size) {
        IntFunction<Effect> effect = n -> new Effect.Constant(n * size);
        if (dice.withProbability(0.5)) {
            return new Term(
                    "poisson-count",
                    Script.formula("# * poisson(#)", size, p),
                    states(PoissonDistribution.of(p), effect));
        }
        int trials = dice.integer(2, 500);
        double each = round(p / trials);
        return new Term(
                "binomial-count",
                Script.formula("# * binomial(n = #, p = #)", size, trials, each),
                states(BinomialDistribution.of(trials, each), effect));
    }

    private Term compound(double p, double size) {
        int shape = dice.integer(1, 3);
        double scale = round(size / shape);
        Input claim = shape == 1 ? Input.exponential(scale) : Input.gamma(shape, scale);
        String count = Script.formula("poisson(#)", p);
        return new Term(
                "compound",
                Script.formula(
                        "compound(#, #)",
                        dice.withProbability(0.5) ? count : script.let("claims", count),
                        claim.formula()),
                states(PoissonDistribution.of(p), n -> Effect.of(GammaDistribution.of(n * shape, scale))));
    }

    private static List<State> states(DiscreteDistribution count, IntFunction<Effect> effect) {
        return IntStream.iterate(0, n -> count.probability(n) > NEGLIGIBLE, n -> n + 1)
                .mapToObj(n -> new State(count.probability(n), n == 0 ? Effect.NONE : effect.apply(n)))
                .toList();
    }

    private Term mixture(double p, double size) {
        Input part = severity(size);
        return Term.of(
                "mixture:" + part.family(),
                Script.formula("mixture([0, #], weights = [1 - #, #])", part.formula(), p, p),
                p,
                Effect.of(part.distribution()));
    }

    private Term table(double p, double size) {
        double rarer = round(p * dice.logUniform(0.01, 0.5));
        double larger = round(size * dice.logUniform(1.5, 10));
        return new Term(
                "discrete",
                Script.formula(
                        "discrete(values = [0, #, #], probabilities = [1 - # - #, #, #])",
                        size,
                        larger,
                        p,
                        rarer,
                        p,
                        rarer),
                List.of(
                        new State(1 - p - rarer, Effect.NONE),
                        new State(p, new Effect.Constant(size)),
                        new State(rarer, new Effect.Constant(larger))));
    }

    private Term hinge(double p, double size) {
        if (dice.withProbability(0.3)) {
            double retention = round(-Math.log(p));
            return Term.of(
                    "hinge-exponential",
                    Script.formula("# * max(# - #, 0)", size, script.let("level", "exponential(mean = 1)"), retention),
                    Math.exp(-retention),
                    Effect.of(ExponentialDistribution.of(size)));
        }
        double k = round(Normal.score(p));
        double slope = round(size * k);
        String x = normalDriver();
        Effect excess = Effect.of(
                TruncatedNormalDistribution.of(0, 1, k, Double.POSITIVE_INFINITY),
                z -> slope * (z - k),
                y -> k + y / slope);
        double tail = Normal.tail(k);
        return switch (dice.integer(0, 3)) {
            case 0 -> Term.of("hinge-max", Script.formula("# * max(# - #, 0)", slope, x, k), tail, excess);
            case 1 -> Term.of("hinge-min", Script.formula("-# * min(# + #, 0)", slope, x, k), tail, excess);
            case 2 ->
                Term.of("hinge-abs", Script.formula("# * (abs(# - #) + (# - #)) / 2", slope, x, k, x, k), tail, excess);
            default -> Term.of("hinge-both", Script.formula("# * max(abs(#) - #, 0)", slope, x, k), 2 * tail, excess);
        };
    }

    private Term sigmoid(double p, double size) {
        String x = normalDriver();
        if (dice.withProbability(0.6)) {
            double width = dice.uniform(0.1, 1);
            double median = round(Normal.score(p) * Math.hypot(1, width));
            var fragility = NormalDistribution.of(median, width);
            return curve(
                    "fragility",
                    size,
                    Script.formula("cdf(normal(#, #), #)", median, width, x),
                    Effect.of(
                            Normal.STANDARD,
                            fragility::cumulativeProbability,
                            y -> 0 < y && y < 1 ? fragility.inverseCumulativeProbability(y) : Double.NaN));
        }
        double k = round(Normal.score(p));
        double rate = round(k * dice.uniform(1, 3));
        return curve(
                "logistic",
                size,
                Script.formula("1 / (1 + exp(-# * (# - #)))", rate, x, k),
                Effect.of(
                        Normal.STANDARD,
                        z -> 1 / (1 + Math.exp(-rate * (z - k))),
                        y -> k + Math.log(y / (1 - y)) / rate));
    }

    private Term steep(double p, double size) {
        double steepness = dice.uniform(0.7, 1.05) / order;
        if (dice.withProbability(0.5)) {
            double k = round(Normal.score(p));
            double rate = round(k * steepness);
            return curve(
                    "exp",
                    size,
                    Script.formula("exp(# * (# - #))", rate, normalDriver(), k),
                    Effect.of(Normal.STANDARD, z -> Math.exp(rate * (z - k)), y -> k + Math.log(y) / rate));
        }
        Input wind = Input.weibull(2, 10);
        double rated = round(wind.distribution().inverseSurvivalProbability(p));
        double power = Math.ceil(-2 * Math.log(p) * steepness);
        return curve(
                "power",
                size,
                Script.formula("(# / #)^#", script.let("wind", wind.formula()), rated, power),
                Effect.of(wind.distribution(), v -> Math.pow(v / rated, power), y -> rated * Math.pow(y, 1 / power)));
    }

    private static Term curve(String label, double size, String formula, Effect unit) {
        return new Term(label, Script.formula("# * #", size, formula), List.of(new State(1, unit.times(size))));
    }

    /** A standard normal variable, written in one of several ways. */
    private String normalDriver() {
        return switch (dice.integer(0, 3)) {
            case 0 -> {
                int root = dice.integer(2, 4);
                yield script.let(
                        "z", "(#) / #", String.join(" + ", script.several(root * root, "x", "normal(0, 1)")), root);
            }
            case 1 -> script.let("z", "(40 - #) / 5", script.let("strength", "normal(40, 5)"));
            default -> script.let("z", "normal(0, 1)");
        };
    }
}
