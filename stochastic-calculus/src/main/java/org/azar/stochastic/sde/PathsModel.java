package org.azar.stochastic.sde;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.formula.ColumnFunction;
import org.azar.rng.Columns;
import org.azar.stochastic.brownian.BrownianMotion;
import org.azar.stochastic.brownian.TimeGrid;

/**
 * A system on a grid, as a model. Its columns are the final states, the final time, and some functions of the path. A path on
 * which a state stops being a number has NaN in all of them.
 */
final class PathsModel implements Model {
    private final Dynamics dynamics;
    private final TimeGrid grid;
    private final BrownianMotion motion;
    private final Discretisation discretisation;
    private final List<String> states;
    private final List<String> columns;
    private final Map<String, SystemParser.Call> calls;
    private final List<MonitoredFunctional> monitored;
    private final ColumnFunction observed;

    PathsModel(Dynamics dynamics, TimeGrid grid, Map<String, SystemParser.Call> calls) {
        this.calls = Map.copyOf(calls);
        this.dynamics = dynamics;
        this.grid = grid;
        motion = dynamics.motion(grid);
        discretisation = new Discretisation(dynamics, grid.step());
        states = dynamics.sde().names();
        List<String> arguments = SystemParser.arguments(dynamics.sde());
        columns = Stream.concat(arguments.stream(), calls.keySet().stream()).toList();
        monitored = calls.values().stream()
                .map(call -> MonitoredFunctional.of(call.functional(), dynamics, grid))
                .toList();
        observed = ColumnFunction.of(
                arguments,
                monitored.stream().flatMap(each -> each.formulas().stream()).toList());
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean isConstant(String column) {
        return !dynamics.isRandom() || column.equals(SystemParser.TIME);
    }

    @Override
    public Evaluator evaluator() {
        return new Paths();
    }

    PathSimulator simulator() {
        return new PathSimulator(dynamics, discretisation, motion);
    }

    private final class Paths implements Evaluator {
        private final PathSimulator simulator = simulator();
        private final MonitoredFunctional.Bridges bridges = new MonitoredFunctional.Bridges();
        private final List<Tracker> trackers =
                monitored.stream().map(each -> each.trackers().apply(bridges)).toList();
        private final ColumnFunction.Evaluator observer = observed.evaluator();
        /** The watched values at even and odd times: all together, and for each tracker. */
        private final double[][][] values = new double[2][observed.width()][Draws.CAPACITY];

        private final double[][][][] views = {viewsOf(values[0]), viewsOf(values[1])};

        private double[][][] viewsOf(double[][] all) {
            double[][][] each = new double[monitored.size()][][];
            for (int i = 0, from = 0; i < each.length; from += each[i++].length) {
                each[i] = Arrays.copyOfRange(
                        all, from, from + monitored.get(i).formulas().size());
            }
            return each;
        }

        @Override
        public void evaluate(Draws draws, double[][] out) {
            simulate(draws, out, () -> {});
        }

        private void simulate(Draws draws, double[][] out, Runnable atEachTime) {
            int size = draws.size();
            int first = states.size() + 1;

            simulator.start(draws);
            observe(size, atEachTime);
            for (int i = 0; i < trackers.size(); i++) {
                trackers.get(i).begin(draws, views[0][i], out[first + i]);
            }
            while (simulator.advance(draws)) {
                int now = observe(size, atEachTime);
                double time = grid.time(simulator.taken() - 1);
                bridges.draw(draws);
                for (int i = 0; i < trackers.size(); i++) {
                    trackers.get(i).step(time, views[1 - now][i], views[now][i], out[first + i], size);
                }
            }
            for (int i = 0; i < trackers.size(); i++) {
                trackers.get(i).end(views[grid.steps() % 2][i], out[first + i], size);
            }
            for (int i = 0; i < first; i++) {
                System.arraycopy(simulator.point()[i], 0, out[i], 0, size);
            }
            // Once a state is NaN or infinite it stays so, so the end shows every path that was lost.
            for (int i = 0; i < states.size(); i++) {
                for (int path = 0;
                        (path = Columns.firstOutside(out[i], -Double.MAX_VALUE, Double.MAX_VALUE, path, size)) < size;
                        path++) {
                    for (double[] column : out) {
                        column[path] = Double.NaN;
                    }
                }
            }
        }

        private int observe(int size, Runnable then) {
            int now = simulator.taken() % 2;
            observer.apply(simulator.point(), values[now], size);
            then.run();
            return now;
        }

        @Override
        public Optional<String> explain(Supplier<Draws> replay, int path, String column) {
            var failure = new PathFailure(states, grid);
            double[][] unused = new double[columns.size()][Draws.CAPACITY];
            simulate(replay.get(), unused, () -> failure.see(simulator.point(), path, simulator.taken()));
            return failure.describe()
                    .or(() -> Optional.ofNullable(calls.get(column))
                            .map(call -> call.functional() instanceof Functional.Hitting
                                    ? "a hitting_time is infinite if the path does not get there by the horizon; write min(hitting_time(...), t), or add a given"
                                    : call.operand() + " is not a number at some time on this path"));
        }
    }
}
