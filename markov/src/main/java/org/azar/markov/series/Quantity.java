package org.azar.markov.series;

import java.util.OptionalInt;
import org.azar.api.model.Statistic;

/**
 * A statistic of one of the numbers that a chain reports.
 *
 * @param condition a number that is 1 at the steps that count and 0 at the others, where the value must be 0 too; empty if all count
 * @param binding whether a target applies to it
 * @param constant whether no draw decides the number, so that it is exact if it does not vary
 */
public record Quantity(
        String name, Statistic statistic, int number, OptionalInt condition, boolean binding, boolean constant) {
    /** A quantity that is not known to be constant. */
    public Quantity(String name, Statistic statistic, int number, OptionalInt condition, boolean binding) {
        this(name, statistic, number, condition, binding, false);
    }

    /** Whether it rests on every step, rather than on the draws that are kept. */
    boolean isAverage() {
        return statistic instanceof Statistic.Mean || statistic instanceof Statistic.Probability;
    }

    /** The mean of one of the chains' numbers, to which a target applies. */
    public static Quantity mean(String name, int number) {
        return new Quantity(name, new Statistic.Mean(), number, OptionalInt.empty(), true);
    }

    /** As {@link #mean}, for a number that is 1 or 0. */
    public static Quantity probability(String name, int number) {
        return new Quantity(name, new Statistic.Probability(), number, OptionalInt.empty(), true);
    }
}
