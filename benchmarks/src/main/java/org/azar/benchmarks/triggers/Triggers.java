package org.azar.benchmarks.triggers;

import static org.azar.benchmarks.triggers.Dice.round;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.hipparchus.analysis.solvers.BisectionSolver;

/** Writes triggers whose probability is near a wanted one, p. */
record Triggers(Dice dice, Script script) {
    Trigger any(double p) {
        return dice.oneOf(List.<DoubleFunction<Trigger>>of(
                        this::event,
                        this::event,
                        this::product,
                        this::vote,
                        this::faultTree,
                        this::loadOverResistance,
                        this::sumOverLimit,
                        this::tail,
                        this::band,
                        this::severalComparisons,
                        this::lifetime,
                        this::count,
                        this::randomProbability))
                .apply(p);
    }

    private Trigger event(double wanted) {
        double p = round(wanted);
        double complement = 1 - (1 - p);
        return switch (dice.integer(0, 5)) {
            case 0 -> Trigger.of("uniform<p", p, "uniform(0, 1) < #", p);
            case 1 -> Trigger.of("uniform>1-p", complement, "uniform(0, 1) > 1 - #", p);
            case 2 -> Trigger.of("1-bernoulli", complement, "1 - bernoulli(1 - #)", p);
            case 3 -> Trigger.of("not-bernoulli", complement, "not #", script.let("works", "bernoulli(1 - #)", p));
            default -> Trigger.of("bernoulli", p, "bernoulli(#)", p);
        };
    }

    private Trigger product(double p) {
        int count = dice.integer(2, 6);
        List<String> barriers = new ArrayList<>();
        double all = 1;
        for (int i = 0; i < count; i++) {
            Trigger failure = event(Math.pow(p, dice.uniform(0.9, 1.1) / count));
            barriers.add(script.let("barrier", failure.formula()));
            all *= failure.probability();
        }
        return dice.withProbability(0.2)
                ? Trigger.of("product", all, "min(#)", String.join(", ", barriers))
                : Trigger.of("product", all, String.join(dice.oneOf(List.of(" * ", " and ")), barriers));
    }

    private Trigger vote(double p) {
        int count = dice.integer(3, 12);
        int needed = dice.integer(2, Math.min(count, 4));
        DoubleUnaryOperator carried =
                each -> BinomialDistribution.of(count, each).survivalProbability(needed - 1);
        double each = round(solve(carried, p));
        String failures = dice.withProbability(0.3)
                ? script.let("failures", "binomial(n = #, p = #)", count, each)
                : String.join(" + ", script.several(count, "unit", "bernoulli(#)", each));
        return Trigger.of("vote", carried.applyAsDouble(each), "# >= #", failures, needed);
    }

    private Trigger faultTree(double p) {
        int count = dice.integer(4, 10);
        FaultTree tree = FaultTree.any(dice, count);
        double[] ratios = DoubleStream.generate(() -> dice.logUniform(0.2, 1))
                .limit(count)
                .toArray();
        DoubleFunction<double[]> scaled =
                scale -> DoubleStream.of(ratios).map(ratio -> scale * ratio).toArray();
        double scale = solve(each -> tree.probability(scaled.apply(each)), p);
        double[] probabilities =
                DoubleStream.of(scaled.apply(scale)).map(Dice::round).toArray();
        List<String> events = new ArrayList<>();
        for (double each : probabilities) {
            events.add(script.let("event", "bernoulli(#)", each));
        }
        double top = tree.probability(probabilities);
        if (dice.withProbability(0.7)) {
            return Trigger.of("tree", top, tree.formula(events));
        }
        double caught = dice.uniform(0.1, 0.7);
        return Trigger.of(
                "tree-not",
                top * (1 - caught),
                "# and not #",
                tree.formula(events),
                script.let("caught", "bernoulli(#)", caught));
    }

    private Trigger loadOverResistance(double p) {
        double a = dice.uniform(0.1, 0.4);
        double b = dice.uniform(0.05, 0.2);
        double sd = Math.hypot(a, b);
        if (dice.withProbability(0.5)) {
            double median = round(50 * Math.exp(Normal.score(p) * sd));
            return Trigger.of(
                    "load/resistance",
                    Normal.tail(Math.log(median / 50) / sd),
                    "# / # > 1",
                    draw("load", Input.lognormal(50, a)),
                    draw("resistance", Input.lognormal(median, b)));
        }
        double mean = round(3 + Normal.score(p) * sd);
        return Trigger.of(
                "load>resistance",
                Normal.tail((mean - 3) / sd),
                "# > #",
                draw("load", Input.normal(3, a)),
                draw("resistance", Input.normal(mean, b)));
    }

    private Trigger sumOverLimit(double p) {
        int count = dice.oneOf(List.of(3, 5, 10, 20, 50));
        return switch (dice.integer(0, 2)) {
            case 0 ->
                beyond(
                        "normal-sum",
                        sum(count, "normal(10, 2)"),
                        NormalDistribution.of(10.0 * count, 2 * Math.sqrt(count)),
                        p);
            case 1 -> beyond("exponential-sum", sum(count, "exponential(mean = 3)"), GammaDistribution.of(count, 3), p);
            default -> beyond("sum-of-squares", sum(count, "normal(0, 1)^2"), GammaDistribution.of(count / 2.0, 2), p);
        };
    }

    private Trigger tail(double p) {
        Input input = dice.oneOf(List.of(
                Input.normal(20, 3),
                Input.lognormal(5, 0.5),
                Input.gamma(4, 2),
                Input.exponential(7),
                Input.weibull(2, 10),
                Input.pareto(3, 1)));
        return beyond(input.family(), draw("level", input), input.distribution(), p);
    }

    /** Either tail, but for the lower one of a distribution that starts above 0, which needs too many digits. */
    private Trigger beyond(String label, String variable, ContinuousDistribution distribution, double p) {
        if (distribution.getSupportLowerBound() <= 0 && dice.withProbability(0.3)) {
            double limit = round(distribution.inverseCumulativeProbability(p), 4);
            return Trigger.of(label + "<limit", distribution.cumulativeProbability(limit), "# < #", variable, limit);
        }
        double limit = round(distribution.inverseSurvivalProbability(p), 4);
        return Trigger.of(label + ">limit", distribution.survivalProbability(limit), "# > #", variable, limit);
    }

    private Trigger band(double p) {
        String x = draw("offset", Input.normal(0, 1));
        if (dice.withProbability(0.4)) {
            double limit = round(Normal.score(p / 2));
            return Trigger.of(
                    "both-tails",
                    2 * Normal.tail(limit),
                    dice.oneOf(List.of("abs(#) > #", "not (abs(#) <= #)")),
                    x,
                    limit);
        }
        double low = round(Normal.score(Math.min(0.5, p * dice.logUniform(1.5, 30))));
        double high = round(Normal.score(Normal.tail(low) - p), 5);
        return Trigger.of("band", Normal.tail(low) - Normal.tail(high), "# < # < #", low, x, high);
    }

    private Trigger severalComparisons(double p) {
        int count = dice.integer(2, 4);
        boolean all = dice.withProbability(0.6);
        List<String> alarms = new ArrayList<>();
        double probability = all ? 1 : 0;
        for (int i = 0; i < count; i++) {
            Trigger alarm = tail(all ? Math.pow(p, 1.0 / count) : p / count);
            alarms.add(alarm.formula());
            probability =
                    all ? probability * alarm.probability() : probability + (1 - probability) * alarm.probability();
        }
        return Trigger.of(
                all ? "all-comparisons" : "any-comparison", probability, String.join(all ? " and " : " or ", alarms));
    }

    /** One component, or several in series or in parallel. */
    private Trigger lifetime(double p) {
        int count = dice.integer(1, 3);
        boolean parallel = dice.withProbability(0.5);
        double horizon = dice.oneOf(List.of(1.0, 10.0, 50.0, 8760.0));
        double hazard = -Math.log1p(-(parallel ? Math.pow(p, 1.0 / count) : p / count));
        double shape = dice.uniform(1.2, 4);
        Input life = dice.withProbability(0.5)
                ? Input.exponential(round(horizon / hazard))
                : Input.weibull(shape, round(horizon / Math.pow(hazard, 1 / shape)));
        double each = life.distribution().cumulativeProbability(horizon);
        String lives = String.join(", ", script.several(count, "life", life.formula()));
        return Trigger.of(
                "lifetime",
                parallel ? Math.pow(each, count) : -Math.expm1(count * Math.log1p(-each)),
                count == 1 ? "# < #" : parallel ? "max(#) < #" : "min(#) < #",
                lives,
                horizon);
    }

    private Trigger count(double p) {
        int most = dice.oneOf(List.of(0, 0, 1, 2, 5, 10));
        DoubleUnaryOperator exceeded =
                share -> PoissonDistribution.of(share * (most + 1)).survivalProbability(most);
        double mean = round(solve(exceeded, p) * (most + 1));
        return Trigger.of(
                "poisson>" + most,
                PoissonDistribution.of(mean).survivalProbability(most),
                "# > #",
                script.let("claims", "poisson(#)", mean),
                most);
    }

    private Trigger randomProbability(double p) {
        return switch (dice.integer(0, 2)) {
            case 0 -> {
                double median = round(Normal.score(p) * Math.hypot(1, 0.5));
                yield Trigger.of(
                        "bernoulli(fragility)",
                        Normal.tail(median / Math.hypot(1, 0.5)),
                        "bernoulli(cdf(normal(#, 0.5), #))",
                        median,
                        draw("demand", Input.normal(0, 1)));
            }
            case 1 -> {
                double stormy = round(Math.sqrt(p));
                double calm = round(p * dice.logUniform(0.01, 1));
                yield Trigger.of(
                        "bernoulli(if)",
                        stormy * stormy + (1 - stormy) * calm,
                        "bernoulli(if(#, #, #))",
                        script.let("storm", "bernoulli(#)", stormy),
                        stormy,
                        calm);
            }
            default ->
                Trigger.of("bernoulli(p*x)", round(p), "bernoulli(# * #)", round(p), draw("wear", Input.uniform(0, 2)));
        };
    }

    private String draw(String stem, Input input) {
        return script.let(stem, input.formula());
    }

    private String sum(int count, String term) {
        return script.let("sum", String.join(" + ", script.several(count, "x", term)));
    }

    /** Where in (0, 1) a rising probability reaches p, or nearly 1 if it never does. */
    private static double solve(DoubleUnaryOperator probability, double p) {
        return Math.exp(new BisectionSolver(1e-4)
                .solve(
                        100,
                        u -> probability.applyAsDouble(Math.exp(u)) - Math.min(p, probability.applyAsDouble(0.9)),
                        -40,
                        -0.01));
    }
}
