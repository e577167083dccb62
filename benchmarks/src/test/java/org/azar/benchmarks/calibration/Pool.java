package org.azar.benchmarks.calibration;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The errors of independent runs, as z-scores. If the reported errors are right the scores are standard normal, whatever their
 * problems, so the sum of n squares is chi-squared with n degrees of freedom.
 */
record Pool(List<Run> runs) {
    /** The probability that honest scores fail any one bound. */
    static final double FALSE_ALARM = 1e-6;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double HALF_WIDTH = NORMAL.inverseSurvivalProbability(0.025);

    /**
     * An estimate against the truth.
     *
     * @param reach the distance from the estimate to the end of its 95% confidence interval, on the side of the truth
     */
    record Run(double error, double stdError, double reach) {
        double byStandardError() {
            return error / stdError;
        }

        /** Beyond 1.96 just when the interval misses. */
        double byInterval() {
            return HALF_WIDTH * error / reach;
        }
    }

    /** The seeds come from the problem's name, so that no two problems share their random numbers. */
    static Pool of(Case problem, int seeds) {
        long first = Integer.toUnsignedLong(problem.name().hashCode()) << 16;
        double truth = problem.truth();
        return new Pool(IntStream.range(0, seeds)
                .parallel()
                .mapToObj(i -> problem.answer().apply(problem.run(first + i)))
                .map(found -> new Run(
                        found.value() - truth,
                        found.stdError(),
                        truth < found.value() ? found.value() - found.low() : found.high() - found.value()))
                .toList());
    }

    static Pool of(Collection<Pool> pools) {
        return new Pool(pools.stream().flatMap(pool -> pool.runs.stream()).toList());
    }

    Pool with(UnaryOperator<Run> fault) {
        return new Pool(runs.stream().map(fault).toList());
    }

    double mean(ToDoubleFunction<Run> score) {
        return runs.stream().mapToDouble(score).average().orElseThrow();
    }

    double meanSquare(ToDoubleFunction<Run> score) {
        return mean(run -> Math.pow(score.applyAsDouble(run), 2));
    }

    /** Allows for as much bias as the intervals include, as those of multilevel Monte Carlo do. */
    double largestMean() {
        double included = Math.max(0, mean(run -> HALF_WIDTH * (1 - HALF_WIDTH * run.stdError / run.reach)));
        return included + NORMAL.inverseSurvivalProbability(FALSE_ALARM) / Math.sqrt(runs.size());
    }

    double smallestMeanSquare() {
        return sumOfSquares().inverseCumulativeProbability(FALSE_ALARM) / runs.size();
    }

    double largestMeanSquare() {
        return sumOfSquares().inverseSurvivalProbability(FALSE_ALARM) / runs.size();
    }

    /** The probability that errors which are this share of the right ones stay within the upper bound. */
    double probabilityOfMissing(double share) {
        return sumOfSquares().cumulativeProbability(largestMeanSquare() * runs.size() * share * share);
    }

    private ChiSquaredDistribution sumOfSquares() {
        return ChiSquaredDistribution.of(runs.size());
    }
}
