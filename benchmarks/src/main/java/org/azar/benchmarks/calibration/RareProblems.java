package org.azar.benchmarks.calibration;

import static org.azar.benchmarks.calibration.Case.each;
import static org.azar.benchmarks.calibration.Case.inputs;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.estimators.method.CrossEntropy;
import org.azar.estimators.method.Sobol;
import org.azar.estimators.method.Subset;
import org.azar.estimators.sum.SumMethod;
import org.azar.estimators.sum.SumTail;
import org.azar.rng.distribution.Distributions;

/** Rare events of many shapes. An answer that is written as a number comes from quadrature or from convolution on a grid. */
final class RareProblems {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final String Z = "normal(0, 1)";

    private RareProblems() {}

    private static double chiSquaredTail(int freedom, double x) {
        return ChiSquaredDistribution.of(freedom).survivalProbability(x);
    }

    private static double tail(double score) {
        return NORMAL.survivalProbability(score);
    }

    /** An event in a sum of so many inputs of one distribution, each put in place of # in the term. */
    private static Case total(String name, double truth, int count, String term, String test, String distribution) {
        return event(name, truth, each(count, term, " + ") + " " + test, inputs(count, distribution));
    }

    private static Case event(String name, double truth, String condition, String... variables) {
        return Case.of(name, truth, "probability(" + condition + ")", variables);
    }

    /** The four problems of structural reliability on which Azar is compared with OpenTURNS. */
    static List<Case> reliability() {
        String branches = "min(3 + 0.1 * (x1 - x2)^2 - abs(x1 + x2) / sqrt(2), 7 / sqrt(2) - abs(x1 - x2)) < 0";
        return List.of(
                event("four regions", 8.035086e-7, "abs(x1 * x2) > 12.5", inputs(2, Z)),
                event("four branches", 2.222795e-3, branches, inputs(2, Z)),
                total("ten inputs", tail(5), 10, "x#", "> 5 * sqrt(10)", Z),
                event("narrow wedge", 4.148566e-5, "x1^2 - 8 * x2 + 16 < 0 and x2 + 32 < 16 * x1", inputs(2, Z)));
    }

    private static List<Case> shapes() {
        String lognormal = "lognormal(meanlog = 0, sdlog = 1)";
        var gamma = GammaDistribution.of(10, 1);
        double far = NORMAL.inverseSurvivalProbability(1e-9);
        double anyOfThirty = -Math.expm1(30 * Math.log1p(-tail(6)));
        double threeOfSix = BinomialDistribution.of(6, tail(3.5)).survivalProbability(2);
        double stopLoss = NORMAL.density(6) - 6 * tail(6);
        double shortfall = Math.exp(0.5) * tail(far - 1) / 1e-9;
        double givenRare = 0.6 * NORMAL.density(5) / tail(5);
        String factor = "lognormal(meanlog = 0, sdlog = sqrt(0.5))";
        String slowBranch = "(1 - x1 / 5) * sqrt(abs(1 - exp(3 * (x2 - 5.1)))) * sign(5.1 - x2) < 0";
        String[] mixedUnits = {"a: normal(0.001, 0.0001)", "b: normal(50000, 10000)"};
        String[] randomScale = {"v: chi_squared(df = 6)", "x: normal(0, sqrt(6 / v))"};
        String gammaTerm = "gamma(shape = 2, scale = 1)";
        String lightTerms = "x: compound(10, exponential(mean = 1))";
        String heavyTerms = "x: compound(poisson(10), lomax(shape = 2.5, scale = 1))";
        return List.of(
                event("twenty sigma", tail(20), "x1 + x2 > 20 * sqrt(2)", inputs(2, Z)),
                total("hundred inputs", tail(6), 100, "x#", "> 60", Z),
                event("any of thirty", anyOfThirty, "max(" + each(30, "x#", ", ") + ") > 6", inputs(30, Z)),
                event("all of eight", Math.pow(tail(2), 8), each(8, "x# > 2", " and "), inputs(8, Z)),
                total("three of six", threeOfSix, 6, "(x# > 3.5)", ">= 3", Z),
                total("outside a sphere", chiSquaredTail(10, 70), 10, "x#^2", "> 70", Z),
                total("outside a large sphere", chiSquaredTail(50, 130), 50, "x#^2", "> 130", Z),
                event("eight hidden regions", 6.192268e-09, "(x1 * x2 * x3)^2 > 40^2", inputs(3, Z)),
                event("hidden slow branch", tail(5) + tail(5.1), slowBranch, inputs(2, Z)),
                event("mixed units", tail(6) + tail(6.2), "a > 0.0016 or b > 112000", mixedUnits),
                event("thin slab", tail(4) - tail(4.01), "4 < (x1 + x2 + x3) / sqrt(3) < 4.01", inputs(3, Z)),
                total("one large of ten", 6.696706236e-6, 10, "x#", "> 300", "lomax(shape = 2.5, scale = 1)"),
                total("lognormal sum", 2.027756e-05, 20, "x#", "> 150", lognormal),
                total("small gamma sum", gamma.cumulativeProbability(0.3), 5, "x#", "< 0.3", gammaTerm),
                total("counts", PoissonDistribution.of(8).survivalProbability(35), 4, "x#", "> 35", "poisson(2)"),
                event("random scale", TDistribution.of(6).survivalProbability(60), "x > 60", randomScale),
                event("compound of light terms", gamma.survivalProbability(60), "x > 60", lightTerms),
                event("compound of heavy terms", 2.03822e-08, "x > 3000", heavyTerms),
                event("behind a trigger", 1e-4 * tail(4), "hit * x > 4", "hit: bernoulli(1e-4)", "x: " + Z),
                Case.of("far stop-loss", stopLoss, "mean(max(0.6 * x1 + 0.8 * x2 - 6, 0))", inputs(2, Z)),
                Case.of("far quantile", Math.exp(far), "quantile(x1 * x2, 1 - 1e-9)", inputs(2, factor)),
                Case.of("far lower quantile", -far, "quantile(0.6 * x1 + 0.8 * x2, 1e-9)", inputs(2, Z)),
                Case.of("far quantile of a hinge", far - 5, "quantile(max(x1 - 5, 0), 1 - 1e-9)", inputs(1, Z)),
                Case.of("far shortfall", shortfall, "expected_shortfall(x1, 1 - 1e-9)", inputs(1, lognormal)),
                Case.of("given a rare event", givenRare, "mean(x1, given = 0.6 * x1 + 0.8 * x2 > 5)", inputs(2, Z)),
                Case.of("mean of a wild lognormal", Math.exp(12.5), "mean(exp(3 * x1 + 4 * x2))", inputs(2, Z)));
    }

    private static List<Case> sums() {
        Distribution lomax = Distributions.lomax(2.5, 1);
        Case heavy = sum("heavy sum", SumTail.above(lomax, 10, 300), 6.696706236e-6);
        SumTail light = SumTail.above(Distributions.exponentialWithMean(1), 20, 60);
        double lightTruth = GammaDistribution.of(20, 1).survivalProbability(60);
        var twoSided = new SumTail(Distributions.normal(0.01, 1), 10, -18, 18);
        double bothTails = tail(17.9 / Math.sqrt(10)) + tail(18.1 / Math.sqrt(10));
        return List.of(
                sum("light sum", light, lightTruth).target(0.02),
                sum("two-sided sum", twoSided, bothTails).target(0.02),
                heavy.by(new SumMethod.AsmussenKroese()).samples(100_000),
                heavy.by(new SumMethod.AsmussenKroese()).target(0.01),
                heavy.by(new SumMethod.HazardTwist(true)).noting("delayed").target(0.05),
                sum("short heavy sum", SumTail.above(lomax, 3, 300), 1.930255614e-6)
                        .by(new SumMethod.HazardTwist(false))
                        .target(0.1),
                sum("sum of lognormals", SumTail.above(Distributions.lognormal(0, 1), 20, 150), 2.027756e-05)
                        .target(0.02));
    }

    private static Case sum(String name, SumTail tail, double truth) {
        return new Case(name, tail.simulation(), result -> result.estimate(SumTail.OUTPUT), truth);
    }

    static List<Case> all() {
        List<Case> problems = new ArrayList<>();
        for (Case problem : reliability()) {
            problems.add(problem.samples(12_288).noting("short"));
            problems.add(problem.target(0.02));
            problems.add(problem.by(new Subset()).target(0.1));
        }
        for (Case shape : shapes()) {
            Case problem = shape.target(shape.name().contains("quantile") ? 0.002 : 0.02);
            problems.add(shape.name().startsWith("far ") ? problem : problem.noting("hard"));
        }
        Case sixSigma = event("six sigma", tail(6), "0.6 * x1 + 0.8 * x2 > 6", inputs(2, Z));
        problems.add(sixSigma.changeTo(event("", tail(5.9), "0.6 * x1 + 0.8 * x2 > 5.9", inputs(2, Z)))
                .samples(16_384));
        problems.add(sixSigma.by(new CrossEntropy(), new Sobol()).samples(16_384));
        double score = NORMAL.inverseSurvivalProbability(1e-5);
        Case quantile = Case.of("far quantile", score, "quantile(0.6 * x1 + 0.8 * x2, 1 - 1e-5)", inputs(2, Z));
        problems.add(quantile.by(new Subset()).samples(1_000_000));
        problems.addAll(sums());
        return problems;
    }
}
