package org.azar.api.model;

import org.azar.api.input.Wording;

/** A number that sums up the distribution of a column. */
public sealed interface Statistic {
    record Mean() implements Statistic {}

    /** The probability that a column of ones and zeros is one. */
    record Probability() implements Statistic {}

    record Variance() implements Statistic {}

    record StandardDeviation() implements Statistic {}

    /** The smallest value whose distribution function reaches {@code level}. */
    record Quantile(double level) implements Statistic {
        public Quantile {
            checkLevel(level);
        }
    }

    /** The mean of the upper {@code 1 - level} share of the distribution, which may take part of an atom. */
    record ExpectedShortfall(double level) implements Statistic {
        public ExpectedShortfall {
            checkLevel(level);
        }
    }

    /** The density at a point. */
    record Density(double point) implements Statistic {
        public Density {
            if (Double.isNaN(point)) {
                throw new IllegalArgumentException("the point of a density must be a number, not NaN");
            }
        }
    }

    private static void checkLevel(double level) {
        if (!(level > 0 && level < 1)) {
            throw new IllegalArgumentException(
                    "the level must lie strictly between 0 and 1, as 0.995 or 99.5% does, not "
                            + Wording.number(level));
        }
    }
}
