package org.azar.markov.chain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.rng.Columns;

/** A chain on named states, with what can be known of it exactly. It is immutable. Its factories throw {@link IllegalArgumentException}. */
public final class MarkovChain {
    /** The most states, since the matrix is held whole. */
    public static final int MOST_STATES = 5000;

    private static final double TYPED_ROUNDING = 1e-6;

    private final List<String> states;
    private final double[][] matrix;
    private final TransitionGraph classes;
    private final Map<Integer, double[]> stationary = new ConcurrentHashMap<>();

    private MarkovChain(List<String> states, double[][] matrix) {
        this.states = List.copyOf(states);
        this.matrix = matrix;
        classes = new TransitionGraph(matrix);
    }

    /** Each row holds the probabilities of the next state, and adds up to 1. */
    public static MarkovChain of(List<String> states, double[][] matrix) {
        checkRows(states, matrix);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < matrix.length; i++) {
            String row = "the row of " + Wording.quote(states.get(i));
            double sum = DoubleStream.of(matrix[i]).sum();
            if (matrix[i].length != matrix.length) {
                faults.add(row + " has " + matrix[i].length + " entries, not " + matrix.length);
            } else if (!DoubleStream.of(matrix[i]).allMatch(probability -> probability >= 0)) {
                faults.add(row + " has an entry that is negative or missing");
            } else if (!(Math.abs(sum - 1) <= TYPED_ROUNDING)) {
                faults.add(row + " adds up to " + Wording.number(sum) + ", not 1");
            }
        }
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException(
                    Wording.allOf(faults)
                            + "; a row holds the probabilities of going from its state to each other, and may have fractions such as 1/3");
        }
        return weighted(states, matrix);
    }

    /** The chain that leaves each state in proportion to its row of weights, as a random walk on a graph does. */
    public static MarkovChain weighted(List<String> states, double[][] weights) {
        checkRows(states, weights);
        if (Stream.of(weights).anyMatch(row -> row.length != weights.length)) {
            throw new IllegalArgumentException("each row needs a weight for each of the " + weights.length + " states");
        }
        double[][] matrix = new double[weights.length][];
        for (int i = 0; i < matrix.length; i++) {
            DoubleStream.of(weights[i]).forEach(weight -> Domain.NON_NEGATIVE.check("a weight", weight));
            double sum = DoubleStream.of(weights[i]).sum();
            if (sum == 0) {
                throw new IllegalArgumentException("nothing leads on from " + Wording.quote(states.get(i))
                        + ", so its row is unknown; add a step from it, if only to itself");
            }
            matrix[i] = DoubleStream.of(weights[i]).map(weight -> weight / sum).toArray();
        }
        return new MarkovChain(states, matrix);
    }

    /** The likeliest chain to give a sequence of states. They are listed as they first appear. */
    public static MarkovChain observed(List<String> sequence) {
        List<String> states = sequence.stream().distinct().toList();
        checkStates(states);
        Map<String, Integer> places =
                IntStream.range(0, states.size()).boxed().collect(Collectors.toMap(states::get, place -> place));
        double[][] counts = new double[states.size()][states.size()];
        for (int t = 1; t < sequence.size(); t++) {
            counts[requireNonNull(places.get(sequence.get(t - 1)))][requireNonNull(places.get(sequence.get(t)))]++;
        }
        return weighted(states, counts);
    }

    private static void checkRows(List<String> states, double[][] matrix) {
        checkStates(states);
        if (matrix.length != states.size()) {
            throw new IllegalArgumentException(
                    "there are " + states.size() + " states, but the matrix has " + matrix.length + " rows");
        }
    }

    int checked(int state) {
        if (state < 0 || state >= matrix.length) {
            throw new IllegalArgumentException(
                    "the states are numbered from 0 to " + (matrix.length - 1) + ", so none is " + state);
        }
        return state;
    }

    /** Throws unless there are from 1 to {@link #MOST_STATES} distinct names. */
    public static void checkStates(List<String> states) {
        new Domain(1, MOST_STATES, true, "from 1 to " + Wording.count(MOST_STATES))
                .check("the number of states", states.size());
        if (Set.copyOf(states).size() < states.size()) {
            throw new IllegalArgumentException("each state needs a name of its own");
        }
    }

    /** The states' names, in the order of the rows. */
    public List<String> states() {
        return states;
    }

    /** The place of a state among {@link #states}. */
    public int indexOf(String state) {
        if (!states.contains(state)) {
            throw new IllegalArgumentException(
                    "there is no state " + Wording.quote(state) + "; " + Wording.hint(state, states));
        }
        return states.indexOf(state);
    }

    /** The probabilities of the next state. */
    public double[] row(int state) {
        return matrix[checked(state)].clone();
    }

    double[][] matrix() {
        return matrix;
    }

    /** The sets of states that lead to one another. */
    public List<CommunicatingClass> classes() {
        return classes.all();
    }

    /** Those that the chain never leaves. Each has a stationary distribution. */
    public List<CommunicatingClass> closedClasses() {
        return classes().stream().filter(CommunicatingClass::closed).toList();
    }

    /** Whether every state can be reached from every other. */
    public boolean isIrreducible() {
        return classes().size() == 1;
    }

    /** The stationary distribution on a closed class, by the elimination of Grassmann, Taksar and Heyman (1985), which never subtracts. */
    public double[] stationary(CommunicatingClass closed) {
        if (!closed.closed()) {
            throw new IllegalArgumentException("the chain leaves this class, so it has no stationary distribution");
        }
        return stationary
                .computeIfAbsent(closed.states().get(0), any -> GthElimination.stationary(matrix, closed.states()))
                .clone();
    }

    /** The stationary distribution; empty if there are several. */
    public Optional<double[]> stationary() {
        List<CommunicatingClass> closed = closedClasses();
        return closed.size() == 1 ? Optional.of(stationary(closed.get(0))) : Optional.empty();
    }

    /** The chain run backwards in its stationary distribution; empty unless it is irreducible. */
    public Optional<MarkovChain> reversed() {
        if (!isIrreducible()) {
            return Optional.empty();
        }
        double[] pi = stationary().orElseThrow();
        double[][] flows = new double[pi.length][pi.length];
        IntStream.range(0, pi.length).forEach(i -> Arrays.setAll(flows[i], j -> pi[j] * matrix[j][i]));
        return Optional.of(weighted(states, flows));
    }

    /** Whether every closed class has as much flow each way between any two states. */
    public boolean isReversible() {
        return closedClasses().stream().allMatch(closed -> {
            double[] pi = stationary(closed);
            BiPredicate<Integer, Integer> balanced = (i, j) ->
                    Math.abs(pi[i] * matrix[i][j] - pi[j] * matrix[j][i]) <= 1e-9 * pi[i] * matrix[i][j] + 1e-290;
            List<Integer> members = closed.states();
            return members.stream().allMatch(i -> members.stream().allMatch(j -> balanced.test(i, j)));
        });
    }

    /** From each state, the mean number of steps to reach any of some targets; infinite where it may never. */
    public double[] hittingTimes(Set<Integer> targets) {
        BitSet doomed = classes.leadingTo(complement(classes.leadingTo(bits(targets), new BitSet())), bits(targets));
        List<Integer> open = IntStream.range(0, matrix.length)
                .filter(state -> !targets.contains(state) && !doomed.get(state))
                .boxed()
                .toList();
        double[][] solved = GthElimination.solve(matrix, open, state -> new double[] {1});
        double[] times = new double[matrix.length];
        doomed.stream().forEach(state -> times[state] = Double.POSITIVE_INFINITY);
        IntStream.range(0, open.size()).forEach(i -> times[open.get(i)] = solved[i][0]);
        return times;
    }

    /** For each state outside the closed classes, its probability of ending in each of them, in their order. */
    public Map<Integer, double[]> absorption() {
        List<CommunicatingClass> ends = closedClasses();
        List<Integer> open = classes().stream()
                .filter(each -> !each.closed())
                .flatMap(each -> each.states().stream())
                .sorted()
                .toList();
        IntFunction<double[]> entering = state ->
                ends.stream().mapToDouble(end -> end.mass(matrix[state])).toArray();
        double[][] solved = GthElimination.solve(matrix, open, entering);
        Map<Integer, double[]> probabilities = new LinkedHashMap<>();
        IntStream.range(0, open.size()).forEach(i -> probabilities.put(open.get(i), solved[i]));
        return probabilities;
    }

    /** Doeblin's constant, the sum of the columns' minima. After t steps the distance to stationarity is at most (1 - it)^t. */
    public double doeblin() {
        return Math.min(1, DoubleStream.of(columnMinima()).sum());
    }

    double[] columnMinima() {
        double[] minima = row(0);
        Stream.of(matrix).forEach(row -> Columns.min(minima, row, minima, minima.length));
        return minima;
    }

    private BitSet bits(Set<Integer> members) {
        var bits = new BitSet();
        members.forEach(state -> bits.set(checked(state)));
        return bits;
    }

    private BitSet complement(BitSet bits) {
        bits.flip(0, matrix.length);
        return bits;
    }
}
