package org.azar.formula.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.rng.distribution.Distributions;

/**
 * Functions of independent binary events, as an algebraic decision diagram (Bahar and others, 1993). A function is the number of its
 * root, and a leaf holds any real value, so that counts and votes are functions as gates are.
 */
final class DecisionDiagram {
    /** Stands for a function that did not fit. */
    static final int TOO_LARGE = -1;

    /** Three roots of fewer bits than this make one key. */
    private static final int BITS = 21;

    private static final int MOST_STEPS = 1_500_000;

    /** A function of more values than this is a weighted sum, which sampling does better. */
    private static final int MOST_VALUES = 200;

    private static final int MOST_EVENTS = 1500;
    private static final int NO_EVENT = Integer.MAX_VALUE;

    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<Vertex, Integer> known = new HashMap<>();

    /** For each event, the probabilities that it does not happen and that it does. Each keeps its digits where the other is near 1. */
    private final List<double[]> events = new ArrayList<>();

    private int steps;

    private record Vertex(int event, int without, int with, double value) {}

    int constant(double value) {
        return vertex(new Vertex(NO_EVENT, 0, 0, value + 0.0));
    }

    /** A function of one new event. */
    int event(double unless, double probabilityUnless, double then, double probability) {
        events.add(new double[] {probabilityUnless, probability});
        return events.size() > MOST_EVENTS ? TOO_LARGE : branch(events.size() - 1, constant(unless), constant(then));
    }

    int apply(Operator operator, int[] operands) {
        return apply(operator, operands, new HashMap<>(), new HashSet<>());
    }

    private int apply(Operator operator, int[] operands, Map<Long, Integer> done, Set<Integer> leaves) {
        long key = 0;
        int first = NO_EVENT;
        for (int operand : operands) {
            if (operand == TOO_LARGE || steps > MOST_STEPS || leaves.size() > MOST_VALUES) {
                return TOO_LARGE;
            }
            key = key << BITS | operand;
            first = Math.min(first, vertices.get(operand).event);
        }
        Integer root = done.get(key);
        if (root == null) {
            steps++;
            root = first == NO_EVENT
                    ? constant(Node.of(
                                    operator,
                                    IntStream.of(operands)
                                            .mapToObj(leaf -> Node.constant(vertices.get(leaf).value))
                                            .toList())
                            .value())
                    : branch(
                            first,
                            apply(operator, given(operands, first, false), done, leaves),
                            apply(operator, given(operands, first, true), done, leaves));
            done.put(key, root);
            if (first == NO_EVENT) {
                leaves.add(root);
            }
        }
        return root;
    }

    private int[] given(int[] roots, int event, boolean happens) {
        int[] rest = roots.clone();
        for (int i = 0; i < roots.length; i++) {
            Vertex vertex = vertices.get(roots[i]);
            if (vertex.event == event) {
                rest[i] = happens ? vertex.with : vertex.without;
            }
        }
        return rest;
    }

    private int branch(int event, int without, int with) {
        if (without == TOO_LARGE || with == TOO_LARGE) {
            return TOO_LARGE;
        }
        return without == with ? with : vertex(new Vertex(event, without, with, 0));
    }

    private int vertex(Vertex vertex) {
        return known.computeIfAbsent(vertex, fresh -> {
            vertices.add(fresh);
            return vertices.size() - 1;
        });
    }

    /** The exact distribution of a function; empty if it is not always a finite number. */
    Optional<Distribution> distribution(int root) {
        // A vertex comes after those below it, so the last that waits has all of its probability.
        NavigableMap<Integer, Double> waiting = new TreeMap<>(Map.of(root, 1.0));
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder probabilities = DoubleStream.builder();
        while (!waiting.isEmpty()) {
            Map.Entry<Integer, Double> reached = waiting.pollLastEntry();
            Vertex vertex = vertices.get(reached.getKey());
            if (!Double.isFinite(vertex.value)) {
                return Optional.empty();
            }
            if (vertex.event == NO_EVENT) {
                values.add(vertex.value);
                probabilities.add(reached.getValue());
            } else {
                waiting.merge(vertex.without, reached.getValue() * events.get(vertex.event)[0], Double::sum);
                waiting.merge(vertex.with, reached.getValue() * events.get(vertex.event)[1], Double::sum);
            }
        }
        return Optional.of(Distributions.discrete(
                values.build().toArray(), probabilities.build().toArray()));
    }
}
