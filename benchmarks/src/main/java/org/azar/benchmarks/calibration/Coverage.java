package org.azar.benchmarks.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;

/**
 * How a problem fared over many seeds.
 *
 * @param covered the share of intervals that held the truth
 * @param warned the share of runs with a warning
 * @param error the root of the mean squared error, relative to the truth
 * @param worst the largest error, in the run's own standard errors
 * @param evaluations the mean over the runs, pilots included
 */
record Coverage(double covered, double warned, double error, double worst, double evaluations) {
    /** The seeds are 1 to {@code seeds}. */
    static Coverage of(Case problem, int seeds) {
        List<Result> results = IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(problem::run)
                .toList();
        List<Estimate> estimates = results.stream().map(problem.answer()).toList();
        double truth = problem.truth();
        return new Coverage(
                mean(estimates, each -> each.low() <= truth && truth <= each.high() ? 1 : 0),
                mean(results, result -> result.warnings().isEmpty() ? 0 : 1),
                Math.sqrt(mean(estimates, each -> Math.pow(each.value() / truth - 1, 2))),
                estimates.stream()
                        .mapToDouble(each -> Math.abs(each.value() - truth) / each.stdError())
                        .max()
                        .orElseThrow(),
                mean(results, result -> (double) result.sampling().orElseThrow().evaluations()));
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> measure) {
        return items.stream().mapToDouble(measure).average().orElseThrow();
    }
}
