package org.azar.api.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A question about a model: a statistic of one of its columns.
 *
 * @param condition a column that is 1 on the paths that count and 0 on the others; empty if all do
 * @param logWeight a column with the log of each path's likelihood ratio, if the model draws from a proposal
 */
public record Output(Statistic statistic, String column, Optional<String> condition, Optional<String> logWeight) {
    /** A statistic of a column, over all paths and unweighted. */
    public static Output of(Statistic statistic, String column) {
        return new Output(statistic, column, Optional.empty(), Optional.empty());
    }

    /** The mean of a column. */
    public static Output mean(String column) {
        return of(new Statistic.Mean(), column);
    }

    /** The probability of an event, whose column holds 1 where it happens and 0 elsewhere. */
    public static Output probability(String event) {
        return of(new Statistic.Probability(), event);
    }

    /** The variance of a column. */
    public static Output variance(String column) {
        return of(new Statistic.Variance(), column);
    }

    /** The standard deviation of a column. */
    public static Output sd(String column) {
        return of(new Statistic.StandardDeviation(), column);
    }

    /** The smallest value whose distribution function reaches a level strictly between 0 and 1. */
    public static Output quantile(String column, double level) {
        return of(new Statistic.Quantile(level), column);
    }

    /** The mean of the upper {@code 1 - level} share. */
    public static Output expectedShortfall(String column, double level) {
        return of(new Statistic.ExpectedShortfall(level), column);
    }

    /** The density at a point, which is found by conditioning and so needs a model of formulas. */
    public static Output density(String column, double point) {
        return of(new Statistic.Density(point), column);
    }

    /** This output, conditional on an event. */
    public Output given(String event) {
        return new Output(statistic, column, Optional.of(event), logWeight);
    }

    /** This output, with paths weighted by the exponential of a column. */
    public Output weighted(String logWeightColumn) {
        return new Output(statistic, column, condition, Optional.of(logWeightColumn));
    }

    /** Another statistic of the same paths. */
    public Output as(Statistic other) {
        return new Output(other, column, condition, logWeight);
    }

    /** The columns that it reads. */
    public List<String> columns() {
        return Stream.of(Optional.of(column), condition, logWeight)
                .flatMap(Optional::stream)
                .toList();
    }
}
