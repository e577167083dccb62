package org.azar.api.model;

import java.util.Optional;

/**
 * A question about a model: a statistic of one of its columns.
 *
 * @param condition a column that is 1 on the paths that count and 0 on the others; empty if all do
 */
public record Output(Statistic statistic, String column, Optional<String> condition) {
    public static Output of(Statistic statistic, String column) {
        return new Output(statistic, column, Optional.empty());
    }

    public static Output mean(String column) {
        return of(new Statistic.Mean(), column);
    }

    /** The chance of an event, whose column holds 1 where it happens and 0 elsewhere. */
    public static Output probability(String event) {
        return of(new Statistic.Probability(), event);
    }

    public static Output variance(String column) {
        return of(new Statistic.Variance(), column);
    }

    public static Output sd(String column) {
        return of(new Statistic.StandardDeviation(), column);
    }

    public static Output quantile(String column, double level) {
        return of(new Statistic.Quantile(level), column);
    }

    public static Output expectedShortfall(String column, double level) {
        return of(new Statistic.ExpectedShortfall(level), column);
    }

    /** This output, conditional on an event. */
    public Output given(String event) {
        return new Output(statistic, column, Optional.of(event));
    }
}
