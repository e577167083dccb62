package org.azar.benchmarks.triggers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Gates over numbered basic events, any of which may feed several gates. */
sealed interface FaultTree {
    /** Whether the top event occurs, given a bit for each basic event. */
    boolean occurs(int events);

    String formula(List<String> names);

    /** The probability of the top event, by enumeration of the independent basic events. */
    default double probability(double[] probabilities) {
        double sum = 0;
        for (int events = 0; events < 1 << probabilities.length; events++) {
            if (occurs(events)) {
                double product = 1;
                for (int i = 0; i < probabilities.length; i++) {
                    product *= (events >> i & 1) == 1 ? probabilities[i] : 1 - probabilities[i];
                }
                sum += product;
            }
        }
        return sum;
    }

    /** A tree of alternating gates over so many events. */
    static FaultTree any(Dice dice, int events) {
        return gate(dice, events, dice.integer(2, 3), dice.withProbability(0.5));
    }

    private static FaultTree gate(Dice dice, int events, int depth, boolean and) {
        List<FaultTree> inputs = new ArrayList<>();
        for (int wanted = dice.integer(2, 3); inputs.size() < wanted; ) {
            FaultTree input = depth == 1 || dice.withProbability(0.15)
                    ? new Event(dice.integer(0, events - 1))
                    : gate(dice, events, depth - 1, !and);
            if (!inputs.contains(input)) {
                inputs.add(input);
            }
        }
        return new Gate(and, inputs);
    }

    /** A basic event. */
    record Event(int number) implements FaultTree {
        @Override
        public boolean occurs(int events) {
            return (events >> number & 1) == 1;
        }

        @Override
        public String formula(List<String> names) {
            return names.get(number);
        }
    }

    /** An AND gate or an OR gate. */
    record Gate(boolean and, List<FaultTree> inputs) implements FaultTree {
        @Override
        public boolean occurs(int events) {
            for (FaultTree input : inputs) {
                if (input.occurs(events) != and) {
                    return !and;
                }
            }
            return and;
        }

        @Override
        public String formula(List<String> names) {
            return inputs.stream()
                    .map(input -> input.formula(names))
                    .collect(Collectors.joining(and ? " and " : " or ", "(", ")"));
        }
    }
}
