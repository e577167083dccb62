package org.azar.markov.chain;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;
import org.azar.api.model.Statistic;
import org.azar.api.result.RunFailedException;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.markov.series.Chains;
import org.azar.markov.series.Quantity;
import org.azar.markov.series.Walker;
import org.azar.rng.Columns;

/** Ways to simulate a finite chain. Each gives {@link Chains} to run, or throws {@link IllegalArgumentException} if it does not apply. */
public final class ChainSampler {
    /** The most steps that one exact draw, or one pair of coupled paths, may take. */
    private static final long MOST_STEPS = 10_000_000;

    private final MarkovChain chain;
    private final Row[] rows;

    /** How two copies of a chain share their randomness until they meet. */
    public enum Coupling {
        /** They do not. */
        INDEPENDENT,
        /** Both invert their rows at one uniform number. */
        COMMON,
        /** At each step they meet with the greatest probability that their rows allow. */
        MAXIMAL
    }

    /** A distribution on the states, which need not be normalised. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Row(int[] states, double[] cumulative) {
        static Row of(double[] weights) {
            int[] states = IntStream.range(0, weights.length)
                    .filter(state -> weights[state] > 0)
                    .toArray();
            double[] cumulative = new double[states.length];
            Arrays.setAll(cumulative, i -> weights[states[i]] + (i == 0 ? 0 : cumulative[i - 1]));
            return new Row(states, cumulative);
        }

        int at(double uniform) {
            int found = Arrays.binarySearch(cumulative, uniform * cumulative[cumulative.length - 1]);
            return states[Math.min(states.length - 1, found < 0 ? -found - 1 : found)];
        }
    }

    private ChainSampler(MarkovChain chain) {
        this.chain = chain;
        rows = Stream.of(chain.matrix()).map(Row::of).toArray(Row[]::new);
    }

    /** Tabulates the rows of a chain for drawing. */
    public static ChainSampler of(MarkovChain chain) {
        return new ChainSampler(chain);
    }

    /** One step from a state. */
    public int next(int state, RandomSource random) {
        return rows[chain.checked(state)].at(random.nextUniform());
    }

    /** The share of time in each state, along paths from a start whose first so many steps are not kept. */
    public Chains timeAverages(int start, long warmUp) {
        Domain.NON_NEGATIVE.check("the warm-up", (double) warmUp);
        return shares("ergodic", false, random -> {
            int first = after(start, warmUp, random);
            return state -> next(state < 0 ? first : state, random);
        });
    }

    /** The distribution of the state so many steps from a start, from independent paths. */
    public Chains ensemble(int start, long steps) {
        Domain.NON_NEGATIVE.check("the steps", (double) steps);
        return shares("ensemble", true, random -> any -> after(start, steps, random));
    }

    private int after(int start, long steps, RandomSource random) {
        int state = chain.checked(start);
        for (long step = 0; step < steps; step++) {
            state = next(state, random);
        }
        return state;
    }

    /** Exact stationary draws. Each step restarts from the columns' minima with Doeblin's probability, so a draw runs on from the last restart. */
    public Chains regeneration() {
        double probability = chain.doeblin();
        if (probability < 100.0 / MOST_STEPS) {
            throw new IllegalArgumentException("the columns' minima add up to " + Wording.number(probability)
                    + ", so the chain never or seldom restarts; use cftp");
        }
        double[] minima = chain.columnMinima();
        Row restart = Row.of(minima);
        Row[] rests = new Row[rows.length];
        double[] rest = new double[rows.length];
        for (int from = 0; from < rests.length; from++) {
            Columns.subtract(chain.matrix()[from], minima, rest, rest.length);
            rests[from] = Row.of(rest);
        }
        return shares("doeblin", true, random -> any -> {
            int state = restart.at(random.nextUniform());
            while (random.nextUniform() > probability && rests[state].states.length > 0) {
                state = rests[state].at(random.nextUniform());
            }
            return state;
        });
    }

    /** Exact stationary draws by Propp and Wilson's (1996) coupling from the past. Each earlier step is put before those already drawn. */
    public Chains couplingFromThePast() {
        List<CommunicatingClass> closed = chain.closedClasses();
        if (closed.size() > 1 || closed.get(0).period() > 1) {
            int period = closed.get(0).period();
            String why = closed.size() > 1 ? closed.size() + " closed classes" : "period " + period;
            throw new IllegalArgumentException(
                    "copies from different states can never meet, since the chain has " + why);
        }
        return shares("cftp", true, random -> any -> fromThePast(random));
    }

    private int fromThePast(RandomSource random) {
        int[] ends = IntStream.range(0, rows.length).toArray();
        int[] earlier = new int[ends.length];
        long most = 10 * MOST_STEPS / ends.length;
        for (long step = 0; step < most; step++) {
            boolean met = true;
            for (int state = 0; state < ends.length; state++) {
                earlier[state] = ends[next(state, random)];
                met &= earlier[state] == earlier[0];
            }
            if (met) {
                return earlier[0];
            }
            System.arraycopy(earlier, 0, ends, 0, ends.length);
        }
        throw new RunFailedException("the copies did not meet within " + Wording.count(most)
                + " steps, and giving up on a slow draw would bias the rest; use the method exact");
    }

    /** The mean time at which copies from two states meet, and the probability that they have not after so many steps, which bounds their distance. */
    public Chains coupled(int first, int second, Coupling coupling, long steps) {
        var apart = new Quantity("apart", new Statistic.Probability(), 1, OptionalInt.empty(), false);
        BiFunction<Integer, RandomSource, Walker> walkers = (index, random) -> new Memoryless(numbers -> {
            numbers[0] = (double) meetingTime(first, second, coupling, random);
            numbers[1] = numbers[0] > (double) steps ? 1 : 0;
        });
        List<Quantity> quantities = List.of(Quantity.mean("meeting_time", 0), apart);
        return new Chains("coupling", Chains.DEFAULT_COUNT, 2, walkers, quantities, true);
    }

    private long meetingTime(int first, int second, Coupling coupling, RandomSource random) {
        int[] pair = {first, second};
        long time = 0;
        for (; pair[0] != pair[1]; time++) {
            if (time == MOST_STEPS) {
                throw new RunFailedException("the copies did not meet within " + Wording.count(MOST_STEPS)
                        + " steps; the chain may be periodic or reducible, or this coupling may keep them apart");
            }
            step(pair, coupling, random);
        }
        return time;
    }

    /** Moves a pair of states on by one step, in place. The maximal coupling is Thorisson's, by rejection. */
    public void step(int[] pair, Coupling coupling, RandomSource random) {
        double[] one = chain.matrix()[chain.checked(pair[0])];
        double[] other = chain.matrix()[chain.checked(pair[1])];
        double uniform = random.nextUniform();
        int first = rows[pair[0]].at(uniform);
        int second =
                coupling == Coupling.COMMON || pair[0] == pair[1] ? rows[pair[1]].at(uniform) : next(pair[1], random);
        if (coupling == Coupling.MAXIMAL && random.nextUniform() * one[first] <= other[first]) {
            second = first;
        } else {
            while (coupling == Coupling.MAXIMAL && random.nextUniform() * other[second] <= one[second]) {
                second = next(pair[1], random);
            }
        }
        pair[0] = first;
        pair[1] = second;
    }

    /** Exact draws and time averages never show a state outside the closed classes, so those have no estimate. */
    private Chains shares(String method, boolean independent, Function<RandomSource, IntUnaryOperator> draws) {
        Stream<Integer> recurrent = chain.closedClasses().stream().flatMap(closed -> closed.states().stream());
        Stream<Integer> all = IntStream.range(0, rows.length).boxed();
        List<Integer> states = (method.equals("ensemble") ? all : recurrent.sorted()).toList();
        var share = new Statistic.Probability();
        boolean constant = states.size() == 1;
        List<Quantity> quantities = states.stream()
                .map(i -> new Quantity(chain.states().get(i), share, i, OptionalInt.empty(), true, constant))
                .toList();
        BiFunction<Integer, RandomSource, Walker> walkers = (index, random) -> new Counter(draws.apply(random));
        return new Chains(method, Chains.DEFAULT_COUNT, rows.length, walkers, quantities, independent);
    }

    /** A walker that carries nothing from step to step but its stream. */
    private record Memoryless(Walker steps) implements Walker, Stateful {
        @Override
        public void step(double[] numbers) {
            steps.step(numbers);
        }

        @Override
        public void transfer(Transfer transfer) {}
    }

    /** Reports which state it is in, by a 1 among zeros. It draws each from the one before, which at first is -1. */
    private static final class Counter implements Walker, Stateful {
        private final IntUnaryOperator draws;
        private int state = -1;

        Counter(IntUnaryOperator draws) {
            this.draws = draws;
        }

        @Override
        public void transfer(Transfer transfer) {
            state = transfer.of(state);
        }

        @Override
        public void step(double[] numbers) {
            numbers[Math.max(0, state)] = 0;
            state = draws.applyAsInt(state);
            numbers[state] = 1;
        }

        @Override
        public void advance(long steps, double[] numbers, double[] sums) {
            for (long i = 0; i < steps; i++) {
                step(numbers);
                sums[state]++;
            }
        }
    }
}
