package org.azar.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.estimators.Simulation;
import org.azar.formula.Scope;

/**
 * Checks that a {@link Method} has no bias, that its error bars are honest, and that threads do not change its digits.
 *
 * <pre>{@code
 * MethodContract.check(new Systematic(16));
 * }</pre>
 */
public final class MethodContract {
    private static final int SEEDS = 100;
    private static final long SAMPLES = 8192;

    /** An honest 95% interval covers fewer than this of the seeds with a probability of 1e-7. */
    private static final int FEWEST_COVERED = 81;

    /** The mean of so many estimates is further from the truth, in its own standard errors, with a probability of 3e-6. */
    private static final double FURTHEST = 5;

    private record Problem(String output, double truth) {}

    private static final List<Problem> PROBLEMS = List.of(
            new Problem("mean(exp(u) + z^2 + x)", Math.E + 1),
            new Problem("probability(z + u > 1.5)", 0.168489763639),
            new Problem("quantile(x + y, 0.9)", 3.88972016987),
            new Problem("mean(x * u, given = x + z > z + 1)", 1));

    private MethodContract() {}

    /**
     * Tries a mean, a probability, a quantile and a conditional mean of the variables {@code u}, uniform on (0, 1), {@code z}, standard
     * normal, and {@code x} and {@code y}, standard exponential. The method may refuse all but one.
     *
     * @throws AssertionError with every violation
     */
    public static void check(Method method) {
        Scope scope = Scope.standard()
                .with("u", "uniform(0, 1)")
                .with("z", "normal(0, 1)")
                .with("x", "exponential(rate = 1)")
                .with("y", "exponential(rate = 1)");
        var violations = new Violations(method.toString());
        List<String> refusals = new ArrayList<>();
        for (Problem problem : PROBLEMS) {
            Simulation simulation = Simulation.of(scope.ask(Map.of("answer", problem.output)))
                    .method(method)
                    .samples(SAMPLES);
            violations.attempt(problem.output, () -> {
                try {
                    judge(simulation, "answer", problem.truth, "on " + problem.output + ", ", violations);
                } catch (InvalidInputException refusal) {
                    refusals.add(refusal.getMessage());
                }
            });
        }
        String rule = "it must apply to some problem, or be checked on one of its own";
        violations.require(refusals.size() < PROBLEMS.size(), rule, refusals.toString());
        violations.throwIfAny();
    }

    /**
     * Tries a simulation that has its methods and its length, and an output whose true value is known. It is run about 100 times.
     *
     * @throws AssertionError with every violation
     */
    public static void check(Simulation simulation, String output, double truth) {
        var violations = new Violations("the method for " + output);
        violations.attempt("the run", () -> judge(simulation, output, truth, "", violations));
        violations.throwIfAny();
    }

    private static void judge(Simulation simulation, String output, double truth, String where, Violations violations) {
        List<Estimate> estimates = IntStream.range(0, SEEDS)
                .mapToObj(seed ->
                        simulation.seed(seed).confidence(0.95).run(() -> 1).estimate(output))
                .toList();
        Estimate shared = simulation.seed(0).confidence(0.95).run(() -> 3).estimate(output);
        Estimate alone = estimates.get(0);
        String gave = "one thread gave " + alone.value() + " and three gave " + shared.value();
        violations.require(shared.equals(alone), where + "a block must depend on its seed and index alone", gave);
        double rounding = 1e-9 * Math.abs(truth);
        double mean = estimates.stream().mapToDouble(Estimate::value).average().orElseThrow();
        double spread = rootMeanSquare(estimates, estimate -> estimate.value() - mean);
        double stated = rootMeanSquare(estimates, Estimate::stdError);
        double tolerance = FURTHEST * spread / Math.sqrt(SEEDS) + rounding;
        violations.requireClose(mean, truth, tolerance, where + "the estimates must centre on the truth", Double.NaN);
        boolean honest = stated <= 2 * spread + rounding && spread <= 1.5 * stated + rounding;
        String errors = "it says " + stated + ", but they spread by " + spread;
        violations.require(honest, where + "the standard error must be the spread of the estimates", errors);
        long covered = estimates.stream()
                .filter(estimate -> estimate.low() - rounding <= truth && truth <= estimate.high() + rounding)
                .count();
        String seen = covered + " of " + SEEDS + " did";
        violations.require(covered >= FEWEST_COVERED, where + "95% intervals must hold the truth", seen);
    }

    private static double rootMeanSquare(List<Estimate> estimates, ToDoubleFunction<Estimate> part) {
        return estimates.stream().mapToDouble(part).reduce(0, Math::hypot) / Math.sqrt(estimates.size());
    }
}
