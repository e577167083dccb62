package org.azar.markov.recursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Faults;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.api.result.RunFailedException;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.formula.ColumnFunction;
import org.azar.formula.Formula;
import org.azar.formula.FormulaModel;
import org.azar.formula.Questions;
import org.azar.formula.Scope;
import org.azar.markov.series.Chains;
import org.azar.markov.series.Quantity;
import org.azar.markov.series.Walker;
import org.azar.rng.Columns;

/** A chain whose next state is a formula in its state, the step {@code t} and fresh draws. All the states move at once. It is immutable. */
public final class Recursion {
    private static final String TIME = "t";
    private static final int DRIFT_BATCHES = 16;

    private final List<String> states;
    private final List<String> arguments;
    private final Scope scope;
    private final FormulaModel starts;
    private final FormulaModel steps;

    /** A state's first value, which may be random, and its next. */
    public record Step(Source start, Source next) {}

    /** The mean change of a function in one step, with its standard error. */
    public record Drift(double value, double change, double stdError) {}

    /** Adds any faults to those given; it must not be run if there are some. */
    public Recursion(Scope constants, Map<String, Step> state, Map<String, Source> variables, Faults faults) {
        states = List.copyOf(state.keySet());
        arguments = Stream.concat(states.stream(), Stream.of(TIME)).toList();
        Scope named = constants.withArgument(TIME, KeyPath.of("constants", TIME));
        for (String name : states) {
            named = named.withArgument(name, KeyPath.of("state", name));
        }
        scope = named.define(Map.of(), variables, faults);
        starts = columns(constants, state, Step::start, faults);
        steps = columns(scope, state, Step::next, faults);
    }

    private static FormulaModel columns(
            Scope scope, Map<String, Step> state, Function<Step, Source> formula, Faults faults) {
        FormulaModel model = scope.model().only(List.of());
        for (Map.Entry<String, Step> each : state.entrySet()) {
            FormulaModel before = model;
            model = faults.attempt(() -> before.with(each.getKey(), formula.apply(each.getValue())))
                    .orElse(before);
        }
        return model;
    }

    public List<String> states() {
        return states;
    }

    /** The names that outputs may use. */
    public Scope scope() {
        return scope;
    }

    /** These arguments, and the states that they or any draw can move. */
    private Set<String> movedBy(Set<String> causes) {
        Set<String> moved = new HashSet<>(causes);
        var next = new Questions(steps, Map.of());
        for (boolean grew = true; grew; ) {
            grew = moved.addAll(states.stream()
                    .filter(state -> !moved.contains(state)
                            && (!starts.isConstant(state) || isMoved(next.formula(state), moved)))
                    .toList());
        }
        return moved;
    }

    private static boolean isMoved(Formula formula, Set<String> moved) {
        return formula.isRandom() || !Collections.disjoint(formula.arguments(), moved);
    }

    /** The states after so many steps, as a model of independent paths. */
    public Model after(long horizon) {
        Set<String> random = movedBy(Set.of());
        return new Model() {
            @Override
            public List<String> columns() {
                return arguments;
            }

            @Override
            public boolean isConstant(String column) {
                return !random.contains(column);
            }

            @Override
            public Evaluator evaluator() {
                var paths = new Paths();
                return (draws, columns) -> {
                    paths.start(draws);
                    for (long step = 0; step < horizon; step++) {
                        paths.step(draws);
                    }
                    IntStream.range(0, columns.length)
                            .forEach(i -> System.arraycopy(paths.now[i], 0, columns[i], 0, draws.size()));
                };
            }
        };
    }

    /** Chains for the long-run statistics of some outputs. Each reports the states, and then every output's value and condition. */
    public Chains longRun(Questions questions, long warmUp) {
        // What depends on the step may change after the run has ended.
        Set<String> moved = movedBy(Set.of(TIME));
        List<Quantity> quantities = new ArrayList<>();
        questions.outputs().forEach((name, output) -> {
            int number = states.size() + 2 * quantities.size();
            OptionalInt condition = output.condition().isPresent() ? OptionalInt.of(number + 1) : OptionalInt.empty();
            boolean constant = !isMoved(questions.formula(output.column()), moved);
            quantities.add(new Quantity(name, output.statistic(), number, condition, true, constant));
        });
        BiFunction<Integer, RandomSource, Walker> walkers =
                (index, random) -> new LongPath(questions, warmUp, Draws.of(random, 1));
        return new Chains(
                "ergodic", Chains.DEFAULT_COUNT, states.size() + 2 * quantities.size(), walkers, quantities, false);
    }

    private final class LongPath implements Walker, Stateful {
        private final Paths paths = new Paths();
        private final long warmUp;
        private final Draws draws;
        private final Model.Evaluator asked;
        private final double[][] answers;
        private final int[] values;
        private final int[] conditions;

        LongPath(Questions questions, long warmUp, Draws draws) {
            this.warmUp = warmUp;
            this.draws = draws;
            List<String> columns = questions.model().columns();
            asked = questions.on(paths.model).model().evaluator();
            answers = new double[columns.size()][Draws.CAPACITY];
            values = questions.outputs().values().stream()
                    .mapToInt(output -> columns.indexOf(output.column()))
                    .toArray();
            conditions = questions.outputs().values().stream()
                    .mapToInt(output -> output.condition().map(columns::indexOf).orElse(-1))
                    .toArray();
            paths.start(draws);
        }

        @Override
        public void warmUp(BooleanSupplier stop) {
            while (paths.now[states.size()][0] < (double) warmUp && !stop.getAsBoolean()) {
                paths.step(draws);
            }
        }

        @Override
        public void step(double[] numbers) {
            paths.step(draws);
            asked.evaluate(draws, answers);
            for (int i = 0; i < states.size(); i++) {
                numbers[i] = paths.now[i][0];
            }
            for (int k = 0; k < values.length; k++) {
                double counts = conditions[k] < 0 ? 1 : answers[conditions[k]][0];
                numbers[states.size() + 2 * k] = counts == 0 ? 0 : answers[values[k]][0];
                numbers[states.size() + 2 * k + 1] = counts;
            }
        }

        @Override
        public void transfer(Transfer transfer) {
            Stream.of(paths.now).forEach(column -> transfer.over(column, 1));
        }
    }

    /** The drift of a function of the states from one point, which has a value for each state. */
    public Drift drift(Formula function, double[] point, RandomSource random) {
        var paths = new Paths();
        ColumnFunction.Evaluator evaluator =
                ColumnFunction.of(arguments, List.of(function)).evaluator();
        double[][] values = new double[1][Draws.CAPACITY];
        double[] changes = new double[DRIFT_BATCHES * Draws.CAPACITY];
        double before = 0;
        for (int batch = 0; batch < DRIFT_BATCHES; batch++) {
            IntStream.range(0, arguments.size())
                    .forEach(i -> Arrays.fill(paths.now[i], i < point.length ? point[i] : 0));
            evaluator.apply(paths.now, values, 1);
            before = values[0][0];
            paths.step(Draws.of(random, Draws.CAPACITY));
            evaluator.apply(paths.now, values, Draws.CAPACITY);
            System.arraycopy(values[0], 0, changes, batch * Draws.CAPACITY, Draws.CAPACITY);
        }
        double mean = Columns.sum(changes, before, changes.length) / changes.length;
        double squares = Columns.dot(changes, before + mean, changes, before + mean, changes.length);
        return new Drift(before, mean, Math.sqrt(squares) / changes.length);
    }

    /** A batch of paths, on one thread. */
    private final class Paths {
        private final double[][] now = new double[arguments.size()][Draws.CAPACITY];
        private final Model model = Model.of(arguments, () -> (draws, out) -> {
            for (int i = 0; i < out.length; i++) {
                System.arraycopy(now[i], 0, out[i], 0, draws.size());
            }
        });
        private final Model.Evaluator first = starts.evaluator();
        private final Model.Evaluator next =
                new Questions(steps, Map.of()).on(model).model().evaluator();

        void start(Draws draws) {
            first.evaluate(draws, now);
            Arrays.fill(now[states.size()], 0);
        }

        void step(Draws draws) {
            next.evaluate(draws, now);
            double[] time = now[states.size()];
            Columns.affine(time, 1, 1, time, draws.size());
            for (int i = 0; i < states.size(); i++) {
                if (!Columns.allFinite(now[i], draws.size())) {
                    throw new RunFailedException(
                            "the state %s is NaN or infinite after %s steps, so the chain drifts away or its formula leaves its domain"
                                    .formatted(Wording.quote(states.get(i)), Wording.number(time[0])));
                }
            }
        }
    }
}
