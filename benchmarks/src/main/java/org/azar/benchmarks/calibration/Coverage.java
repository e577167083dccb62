package org.azar.benchmarks.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
    /** What is kept of a result, which may hold megabytes of draws. */
    private record Run(Estimate estimate, boolean warned, double evaluations) {
        static Run of(Case problem, long seed) {
            Result result = problem.run(seed);
            return new Run(problem.answer().apply(result), !result.warnings().isEmpty(), (double)
                    result.sampling().orElseThrow().evaluations());
        }
    }

    /** The seeds are 1 to {@code seeds}. */
    static Coverage of(Case problem, int seeds) {
        List<Run> runs = IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> Run.of(problem, seed))
                .toList();
        List<Estimate> estimates = runs.stream().map(Run::estimate).toList();
        double truth = problem.truth();
        DoubleStream scores = estimates.stream().mapToDouble(each -> Math.abs(each.value() - truth) / each.stdError());
        return new Coverage(
                mean(estimates, each -> each.low() <= truth && truth <= each.high() ? 1 : 0),
                mean(runs, run -> run.warned() ? 1 : 0),
                Math.sqrt(mean(estimates, each -> Math.pow(each.value() / truth - 1, 2))),
                scores.max().orElseThrow(),
                mean(runs, Run::evaluations));
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> measure) {
        return items.stream().mapToDouble(measure).average().orElseThrow();
    }
}
