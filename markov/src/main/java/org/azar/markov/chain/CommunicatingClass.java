package org.azar.markov.chain;

import java.util.List;

/**
 * States that lead to one another, by their places.
 *
 * @param closed whether the chain never leaves them
 * @param period the greatest common divisor of the lengths of their cycles; 0 if there is none
 */
public record CommunicatingClass(List<Integer> states, boolean closed, int period) {
    public CommunicatingClass {
        states = List.copyOf(states);
    }

    /** The probability that a distribution on the chain's states gives the class. */
    double mass(double[] distribution) {
        return states.stream().mapToDouble(state -> distribution[state]).sum();
    }
}
