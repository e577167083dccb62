package org.azar.benchmarks.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.method.Method;
import org.azar.estimators.method.Antithetic;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.Conditional;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.CrossEntropy;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Importance;
import org.azar.estimators.method.LatinHypercube;
import org.azar.estimators.method.PostStratified;
import org.azar.estimators.method.Sobol;
import org.azar.estimators.method.Stratified;
import org.azar.estimators.method.Tilt;

/** Every general method on every kind of output. The quantity is lognormal, so every answer has a closed form. */
final class GeneralProblems {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final long SAMPLES = 16_384;

    /** Outputs of x = exp(s (0.8 a + 0.6 b)), with a and b standard normal. */
    private record Kinds(double s) {
        Case of(String name, double truth, String output) {
            String z = "z: " + s + " * (0.8 * a + 0.6 * b)";
            return Case.of(name, truth, output, "a: normal(0, 1)", "b: normal(0, 1)", z, "x: exp(z)")
                    .samples(SAMPLES);
        }

        double upperMean(double score) {
            return Math.exp(s * s / 2) * NORMAL.survivalProbability(score - s) / NORMAL.survivalProbability(score);
        }

        Case mean() {
            return of("mean", Math.exp(s * s / 2), "mean(x)");
        }

        Case probability() {
            return of("probability", NORMAL.survivalProbability(0.5 / s), "probability(z > 0.5)");
        }

        Case quantile() {
            return of("quantile", Math.exp(s * NORMAL.inverseCumulativeProbability(0.9)), "quantile(x, 0.9)");
        }

        Case shortfall() {
            return of("shortfall", upperMean(NORMAL.inverseCumulativeProbability(0.9)), "expected_shortfall(x, 0.9)");
        }

        List<Case> all() {
            double variance = Math.expm1(s * s) * Math.exp(s * s);
            Case spread = of("variance", variance, "variance(x)");
            Case sd = of("sd", Math.sqrt(variance), "sd(x)");
            Case conditional = of("conditional mean", upperMean(0), "mean(x, given = z > 0)");
            return List.of(mean(), probability(), spread, sd, quantile(), shortfall(), conditional);
        }
    }

    private GeneralProblems() {}

    static List<Case> all() {
        var kinds = new Kinds(0.4);
        List<Case> problems = new ArrayList<>();
        List<Method> methods =
                new ArrayList<>(List.of(new Crude(), new Antithetic(), new Sobol(), new LatinHypercube()));
        Method strata = Stratified.on("a", 32, Stratified.Allocation.PROPORTIONAL);
        Collections.addAll(methods, new Auto(), new CrossEntropy(), ControlVariates.of());
        Collections.addAll(methods, new PostStratified("a", 10), strata, Tilt.toMean(0.5, "a"));
        methods.forEach(method -> addEachKind(kinds, problem -> problem.by(method), problems));
        Method neyman = Stratified.on("a", 10, Stratified.Allocation.NEYMAN);
        Method direction = new Stratified(null, Map.of(), 32, Stratified.Allocation.PROPORTIONAL);
        addEachKind(kinds, problem -> problem.by(neyman).noting("Neyman"), problems);
        addEachKind(kinds, problem -> problem.by(direction).noting("direction"), problems);
        for (Importance.Estimator estimator : Importance.Estimator.values()) {
            Method importance = Importance.of("a", "normal(0.5, 1.3)", estimator);
            String remark = estimator.name().toLowerCase(Locale.ROOT);
            addEachKind(kinds, problem -> problem.by(importance).noting(remark), problems);
        }
        Case hinge =
                kinds.of("hinge", 0.4 * (NORMAL.density(1) - NORMAL.survivalProbability(1)), "mean(max(z - 0.4, 0))");
        Case density = kinds.of("density", NORMAL.density(Math.log(1.5) / 0.4) / (1.5 * 0.4), "density(x, 1.5)");
        for (Case problem : List.of(hinge, kinds.probability(), density)) {
            problems.add(problem.by(new Conditional("b")));
            problems.add(problem.by(new Conditional("b")).target(0.005));
            problems.add(problem.by(new Conditional("b"), new Sobol()));
        }
        problems.add(kinds.mean().by(strata, new Antithetic()));
        problems.add(kinds.mean().by(ControlVariates.of(), new Sobol(), new Antithetic()));
        var wider = new Kinds(0.45);
        for (Method method : List.of(new Crude(), new Sobol())) {
            Stream.<Function<Kinds, Case>>of(Kinds::mean, Kinds::probability, Kinds::quantile, Kinds::shortfall)
                    .forEach(kind -> problems.add(
                            kind.apply(kinds).changeTo(kind.apply(wider)).by(method)));
        }
        problems.addAll(oneInput());
        return problems;
    }

    private static void addEachKind(Kinds kinds, UnaryOperator<Case> method, List<Case> problems) {
        kinds.all().stream().map(method).forEach(problems::add);
        problems.add(method.apply(kinds.mean()).target(0.002));
        problems.add(method.apply(kinds.quantile()).target(0.005));
    }

    /** With one input, even points leave all the error in one cell, which is the hardest case for their intervals. */
    private static List<Case> oneInput() {
        String x = "x: lognormal(meanlog = 0, sdlog = 1)";
        double quantile = Math.exp(NORMAL.inverseCumulativeProbability(0.937));
        double tail = NORMAL.survivalProbability(Math.log(3));
        Method strata = Stratified.on("x", 100, Stratified.Allocation.PROPORTIONAL);
        List<Method> methods = List.of(new Sobol(), new LatinHypercube(), strata);
        return Stream.of(
                        Case.of("one-input mean", Math.exp(0.5), "mean(x)", x),
                        Case.of("one-input probability", tail, "probability(x > 3)", x),
                        Case.of("one-input quantile", quantile, "quantile(x, 0.937)", x))
                .flatMap(problem ->
                        methods.stream().map(method -> problem.by(method).samples(SAMPLES)))
                .toList();
    }
}
