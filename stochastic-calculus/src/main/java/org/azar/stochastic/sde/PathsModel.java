package org.azar.stochastic.sde;

import java.util.Arrays;
import java.util.BitSet;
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
    private final Map<String, Reading.Call> calls;
    private final List<Watch> watches;
    private final ColumnFunction watched;

    PathsModel(Dynamics dynamics, TimeGrid grid, Map<String, Reading.Call> calls) {
        this.calls = Map.copyOf(calls);
        this.dynamics = dynamics;
        this.grid = grid;
        motion = dynamics.motion(grid);
        discretisation = new Discretisation(dynamics, grid.step());
        states = dynamics.sde().names();
        List<String> arguments =
                Stream.concat(states.stream(), Stream.of(Reading.TIME)).toList();
        columns = Stream.concat(arguments.stream(), calls.keySet().stream()).toList();
        watches = calls.values().stream()
                .map(call -> Watch.of(call.functional(), dynamics, grid))
                .toList();
        watched = ColumnFunction.of(
                arguments,
                watches.stream().flatMap(watch -> watch.formulas().stream()).toList());
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean isConstant(String column) {
        return !dynamics.isRandom() || column.equals(Reading.TIME);
    }

    @Override
    public Evaluator evaluator() {
        return new Paths();
    }

    Traveller traveller() {
        return new Traveller(dynamics, discretisation, motion);
    }

    private final class Paths implements Evaluator {
        private final Traveller traveller = traveller();
        private final Watch.Bridges bridges = new Watch.Bridges();
        private final List<Tracker> trackers =
                watches.stream().map(watch -> watch.trackers().apply(bridges)).toList();
        private final ColumnFunction.Evaluator observer = watched.evaluator();
        /** The watched values at even and odd times: all together, and for each tracker. */
        private final double[][][] values = new double[2][watched.width()][Draws.CAPACITY];

        private final double[][][][] views = {viewsOf(values[0]), viewsOf(values[1])};
        private final BitSet lost = new BitSet();

        private double[][][] viewsOf(double[][] all) {
            double[][][] each = new double[watches.size()][][];
            for (int i = 0, from = 0; i < each.length; from += each[i++].length) {
                each[i] = Arrays.copyOfRange(
                        all, from, from + watches.get(i).formulas().size());
            }
            return each;
        }

        @Override
        public void evaluate(Draws draws, double[][] out) {
            travel(draws, out, () -> {});
        }

        private void travel(Draws draws, double[][] out, Runnable atEachTime) {
            int size = draws.size();
            int first = states.size() + 1;
            lost.clear();
            traveller.start(draws);
            observe(size, atEachTime);
            for (int i = 0; i < trackers.size(); i++) {
                trackers.get(i).begin(draws, views[0][i], out[first + i]);
            }
            while (traveller.advance(draws)) {
                int now = observe(size, atEachTime);
                bridges.draw(draws);
                for (int i = 0; i < trackers.size(); i++) {
                    trackers.get(i)
                            .step(
                                    grid.time(traveller.taken() - 1),
                                    views[1 - now][i],
                                    views[now][i],
                                    out[first + i],
                                    size);
                }
            }
            for (int i = 0; i < trackers.size(); i++) {
                trackers.get(i).end(views[grid.steps() % 2][i], out[first + i], size);
            }
            for (int i = 0; i < first; i++) {
                System.arraycopy(traveller.point()[i], 0, out[i], 0, size);
            }
            // Once a state is NaN or infinite it stays so, so the end shows every path that was lost.
            for (int i = 0; i < states.size(); i++) {
                for (int path = 0;
                        (path = Columns.firstOutside(out[i], -Double.MAX_VALUE, Double.MAX_VALUE, path, size)) < size;
                        path++) {
                    lost.set(path);
                }
            }
            lost.stream().forEach(path -> Stream.of(out).forEach(column -> column[path] = Double.NaN));
        }

        private int observe(int size, Runnable then) {
            int now = traveller.taken() % 2;
            observer.apply(traveller.point(), values[now], size);
            then.run();
            return now;
        }

        @Override
        public Optional<String> explain(Supplier<Draws> replay, int path, String column) {
            var mishap = new Mishap(states, grid);
            travel(
                    replay.get(),
                    new double[columns.size()][Draws.CAPACITY],
                    () -> mishap.see(traveller.point(), path, traveller.taken()));
            return mishap.describe()
                    .or(() -> Optional.ofNullable(calls.get(column))
                            .map(call -> call.functional() instanceof Functional.Hitting
                                    ? "a hitting_time is infinite if the path does not get there by the horizon; write min(hitting_time(...), t), or add a given"
                                    : call.operand() + " is not a number at some time on this path"));
        }
    }
}
