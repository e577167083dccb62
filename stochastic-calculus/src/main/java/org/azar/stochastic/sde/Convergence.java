package org.azar.stochastic.sde;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Faults;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Result;
import org.azar.estimators.Simulation;
import org.azar.formula.ColumnFunction;
import org.azar.formula.Formula;
import org.azar.formula.Scope;
import org.azar.rng.Columns;
import org.azar.stochastic.brownian.BrownianMotion;
import org.azar.stochastic.brownian.TimeGrid;

/**
 * The errors of a scheme on several grids, against an exact solution or a finer grid on the same Brownian path. For each
 * number of steps n, the column {@code strong_n} is the distance between the final states, and {@code weak_n} is the
 * difference in one function of them.
 */
public final class Convergence implements Model {
    /** Without a solution, the reference has this many times the steps of the finest grid. */
    private static final int REFINEMENT = 8;

    private final Dynamics dynamics;
    private final List<TimeGrid> grids;
    private final List<Discretisation> schemes;
    private final Discretisation finest;
    private final BrownianMotion motion;
    private final Optional<ColumnFunction> solution;
    private final ColumnFunction observed;
    private final int states;

    /** The two senses in which a scheme converges. */
    public enum Sense {
        /** Path by path. */
        STRONG,
        /** In the mean of a function. */
        WEAK;

        /** The name of the column, and of the estimate, of this error on a grid. */
        public String column(TimeGrid grid) {
            return this + "_" + grid.steps();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A study of a system up to a horizon.
     *
     * @param steps two or more sizes of grid, each of which divides the largest
     * @param exact for every state or for none, its solution in {@code t} and the noises {@code w1}, {@code w2}, or {@code w}
     *     if there is one
     * @param weak the function of the final states whose mean is compared
     */
    public static Convergence of(Sde sde, double horizon, List<Integer> steps, Map<String, Source> exact, Source weak) {
        return new Convergence(sde, horizon, steps, exact, weak);
    }

    private Convergence(Sde sde, double horizon, List<Integer> steps, Map<String, Source> exact, Source weak) {
        var faults = new Faults();
        var parser = new SystemParser(sde, faults);
        Formula function = parser.ofStates(weak);
        List<Integer> sizes = steps.stream().distinct().sorted().toList();
        if (sizes.size() < 2
                || sizes.get(0) < 1
                || sizes.get(sizes.size() - 1) > TimeGrid.MOST_STEPS / REFINEMENT
                || sizes.stream().anyMatch(size -> sizes.get(sizes.size() - 1) % size != 0)) {
            faults.add(
                    KeyPath.of("steps"),
                    "expected two or more sizes up to a million, each of which divides the largest, as [16, 32, 64]");
        }
        if (sde.hasJumps()) {
            faults.add(
                    KeyPath.of("state"),
                    "a process with jumps has exact steps, and no Brownian path to share between grids");
        }
        dynamics = parser.dynamics();
        states = sde.names().size();
        grids = sizes.stream().map(size -> TimeGrid.of(horizon, size)).toList();
        schemes = grids.stream()
                .map(grid -> new Discretisation(dynamics, grid.step()))
                .toList();
        motion =
                dynamics.motion(TimeGrid.of(horizon, sizes.get(sizes.size() - 1) * (exact.isEmpty() ? REFINEMENT : 1)));
        finest = new Discretisation(dynamics, motion.grid().step());
        observed = ColumnFunction.of(SystemParser.arguments(sde), List.of(function));
        solution = exact.isEmpty() ? Optional.empty() : Optional.of(solution(sde, exact));
    }

    private ColumnFunction solution(Sde sde, Map<String, Source> exact) {
        if (!exact.keySet().equals(Set.copyOf(sde.names()))) {
            throw new InvalidInputException(
                    KeyPath.of("solution"),
                    "expected a solution for each of " + Wording.allOf(sde.names()) + ", and for nothing else");
        }
        List<String> arguments = new ArrayList<>(dynamics.noises().stream()
                .map(noise -> dynamics.noises().size() == 1 ? "w" : "w" + (noise + 1))
                .toList());
        arguments.add(SystemParser.TIME);
        Scope scope = sde.scope();
        for (String argument : arguments) {
            scope = scope.withArgument(argument, KeyPath.of("constants", argument));
        }
        Stream<Source> solutions = sde.names().stream().map(name -> requireNonNull(exact.get(name)));
        return ColumnFunction.of(arguments, solutions.map(scope::formula).toList());
    }

    /** The grids, from the coarsest. */
    public List<TimeGrid> grids() {
        return grids;
    }

    /** A simulation of the mean of every column. */
    public Simulation simulation() {
        Simulation simulation = Simulation.of(this);
        for (String column : columns()) {
            simulation = simulation.output(column, Output.mean(column));
        }
        return simulation;
    }

    /** The slope of log error against log step, over the grids whose error is clear of its noise; NaN if under two are. */
    public double order(Result result, Sense sense) {
        ToDoubleFunction<TimeGrid> size =
                grid -> Math.abs(result.estimate(sense.column(grid)).value());
        List<TimeGrid> clear = grids.stream()
                .filter(grid -> size.applyAsDouble(grid)
                        > 3 * result.estimate(sense.column(grid)).stdError() + 1e-13)
                .toList();
        double[] x = clear.stream().mapToDouble(grid -> Math.log(grid.step())).toArray();
        double[] y = clear.stream().mapToDouble(size).map(Math::log).toArray();
        double centre = Columns.sum(x, 0, x.length) / x.length;
        return x.length < 2
                ? Double.NaN
                : Columns.dot(x, centre, y, 0, x.length) / Columns.dot(x, centre, x, centre, x.length);
    }

    @Override
    public List<String> columns() {
        return Stream.of(Sense.values())
                .flatMap(sense -> grids.stream().map(sense::column))
                .toList();
    }

    @Override
    public boolean isConstant(String column) {
        return !dynamics.isRandom();
    }

    @Override
    public Evaluator evaluator() {
        return new Errors();
    }

    private final class Errors implements Evaluator {
        private final PathSimulator reference = new PathSimulator(dynamics, finest, motion);
        /** For each grid, the increments since its last step. */
        private final double[][][] pending = new double[grids.size()][motion.dimension()][Draws.CAPACITY];

        private final List<Discretisation.Walker> walkers = IntStream.range(0, grids.size())
                .mapToObj(i -> schemes.get(i).walker(pending[i]))
                .toList();
        /** The Brownian motion, and then the horizon. */
        private final double[][] end = new double[motion.dimension() + 1][Draws.CAPACITY];

        private final Optional<ColumnFunction.Evaluator> exact = solution.map(ColumnFunction::evaluator);
        private final ColumnFunction.Evaluator function = observed.evaluator();
        private final double[][] work = new double[1][Draws.CAPACITY];

        @Override
        public void evaluate(Draws draws, double[][] out) {
            int size = draws.size();
            reference.start(draws);
            Stream.of(end).forEach(column -> Arrays.fill(column, 0));
            for (Discretisation.Walker walker : walkers) {
                IntStream.rangeClosed(0, states)
                        .forEach(i -> System.arraycopy(reference.point()[i], 0, walker.point()[i], 0, size));
            }
            while (reference.advance(draws)) {
                accumulate(end, size);
                for (int i = 0; i < pending.length; i++) {
                    accumulate(pending[i], size);
                    if (reference.taken()
                                    % (motion.grid().steps() / grids.get(i).steps())
                            == 0) {
                        walkers.get(i).advance(draws, motion.grid().time(reference.taken()));
                        Stream.of(pending[i]).forEach(column -> Arrays.fill(column, 0));
                    }
                }
            }
            Arrays.fill(end[motion.dimension()], motion.grid().end());
            exact.ifPresent(formulas -> formulas.apply(end, reference.point(), size));
            for (int i = 0; i < pending.length; i++) {
                compare(walkers.get(i).point(), out[i], out[pending.length + i], size);
            }
        }

        private void accumulate(double[][] sums, int size) {
            for (int k = 0; k < motion.dimension(); k++) {
                Columns.add(sums[k], reference.increments()[k], sums[k], size);
            }
        }

        private void compare(double[][] point, double[] strong, double[] weak, int size) {
            Arrays.fill(strong, 0);
            for (int state = 0; state < states; state++) {
                Columns.subtract(point[state], reference.point()[state], work[0], size);
                Columns.multiply(work[0], work[0], work[0], size);
                Columns.add(strong, work[0], strong, size);
            }
            Arrays.setAll(strong, path -> Math.sqrt(strong[path]));
            function.apply(point, new double[][] {weak}, size);
            function.apply(reference.point(), work, size);
            Columns.subtract(weak, work[0], weak, size);
        }

        @Override
        public Optional<String> explain(Supplier<Draws> replay, int path, String column) {
            int steps = grids.get(columns().indexOf(column) % grids.size()).steps();
            return Optional.of("a state or the solution is not a number on the grid of " + steps
                    + " steps. The task sde with that many"
                    + " steps shows where; start from a smaller step, or write sqrt(max(x, 0))");
        }
    }
}
