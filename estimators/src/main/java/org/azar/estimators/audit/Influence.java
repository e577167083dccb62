package org.azar.estimators.audit;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.rng.Columns;

/**
 * The influence function of an output: the term that a path adds to it, so that the output's error is in proportion to that of the mean
 * term.
 *
 * @param centre the usual value, or the quantile
 * @param mass the probability of the output's condition; 0 if that has not been met, and the term is then the condition itself
 * @param provisional whether the quantile lies further out than the sample could show
 */
record Influence(Output output, double centre, double mass, boolean provisional) {
    /** A provisional quantile has so many paths beyond it. */
    private static final int FEWEST_BEYOND = 40;

    /** Whether a rare path can matter by its size, as well as by its probability. */
    static boolean isUnbounded(Output output) {
        return !(output.statistic() instanceof Statistic.Probability
                || output.statistic() instanceof Statistic.Quantile);
    }

    /**
     * From a weighted sample.
     *
     * @param weights 0 where the output's condition fails
     * @param centred whether the estimator is unchanged if a constant is added to the values
     */
    static Influence of(Output output, double[] values, double[] weights, boolean centred) {
        double side = sideOf(output);
        int[] inwards = IntStream.range(0, values.length)
                .filter(path -> weights[path] > 0 && Double.isFinite(values[path]))
                .boxed()
                .sorted(Comparator.comparingDouble(path -> -side * values[path]))
                .mapToInt(path -> path)
                .toArray();
        if (inwards.length == 0) {
            return new Influence(output, 0, 0, true);
        }
        double mass = output.condition().isPresent() ? Columns.sum(weights, 0, weights.length) / weights.length : 1;
        double wanted = tailOf(output) * mass * weights.length;
        int place = 0;
        double beyond = weights[inwards[0]];
        while (beyond <= wanted && place < inwards.length - 1) {
            beyond += weights[inwards[++place]];
        }
        int supported = isTail(output) ? Math.min(FEWEST_BEYOND, inwards.length / 2) : 0;
        boolean plain = !centred && output.condition().isEmpty() && !isTail(output) && !isSpread(output);
        return new Influence(output, plain ? 0 : values[inwards[Math.max(place, supported)]], mass, place < supported);
    }

    /** Whether the usual value is not 0, so that the error of the weights would swamp a plain weighted mean. */
    boolean isOffset() {
        return centre != 0 && output.condition().isEmpty() && !isTail(output) && !isSpread(output);
    }

    private static boolean isTail(Output output) {
        return output.statistic() instanceof Statistic.Quantile
                || output.statistic() instanceof Statistic.ExpectedShortfall;
    }

    static boolean isSpread(Output output) {
        return output.statistic() instanceof Statistic.Variance
                || output.statistic() instanceof Statistic.StandardDeviation;
    }

    private static double sideOf(Output output) {
        return output.statistic() instanceof Statistic.Quantile quantile && quantile.level() < 0.5 ? -1 : 1;
    }

    /** The probability beyond the centre. */
    private static double tailOf(Output output) {
        if (output.statistic() instanceof Statistic.Quantile quantile) {
            return Math.min(quantile.level(), 1 - quantile.level());
        }
        return output.statistic() instanceof Statistic.ExpectedShortfall shortfall ? 1 - shortfall.level() : 0.5;
    }

    /** The term of each path that a scorer has evaluated, read from the columns that stand in for the output's. */
    IntToDoubleFunction terms(Scorer scorer, UnaryOperator<String> standIn) {
        double[] values = scorer.column(standIn.apply(output.column()));
        IntToDoubleFunction weights = weights(output, scorer, standIn);
        return path -> {
            double weight = weights.applyAsDouble(path);
            return weight == 0 ? 0 : weight * term(values[path]);
        };
    }

    /** The model's own weight of each path for an output, which is 0 where its condition fails. */
    static IntToDoubleFunction weights(Output output, Scorer scorer, UnaryOperator<String> standIn) {
        Optional<double[]> condition = output.condition().map(standIn).map(scorer::column);
        Optional<double[]> logWeight = output.logWeight().map(standIn).map(scorer::column);
        return path -> (condition.isPresent() ? condition.get()[path] : 1)
                * (logWeight.isPresent() ? Math.exp(logWeight.get()[path]) : 1);
    }

    double term(double value) {
        double deviation = value - centre;
        if (mass == 0) {
            return 1;
        }
        if (output.statistic() instanceof Statistic.Quantile) {
            return sideOf(output) * deviation > 0 ? sideOf(output) : 0;
        }
        return isTail(output) ? Math.max(deviation, 0) : isSpread(output) ? deviation * deviation : deviation;
    }

    /** The standard error of the mean term, in a run of so many samples that gave this estimate. */
    double errorOf(Estimate estimate, long samples) {
        if (output.statistic() instanceof Statistic.Quantile) {
            return Math.sqrt(
                    tailOf(output) * (1 - tailOf(output)) * mass / ((double) samples * estimate.varianceRatio()));
        }
        double slope = output.statistic() instanceof Statistic.StandardDeviation
                ? 2 * estimate.value()
                : isTail(output) ? tailOf(output) : 1;
        return estimate.stdError() * slope * mass;
    }
}
