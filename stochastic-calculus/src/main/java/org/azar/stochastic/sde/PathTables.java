package org.azar.stochastic.sde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Faults;
import org.azar.api.model.Draws;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.rng.RandomStream;
import org.azar.stochastic.brownian.Construction;
import org.azar.stochastic.brownian.TimeGrid;

/** Tables that picture a system's paths. They are drawn apart from any estimate. */
final class PathTables {
    private static final int BAND_BATCHES = 8;
    private static final int MOST_BAND_TIMES = 256;
    private static final int MOST_BAND_CELLS = 2048;
    private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.75, 0.95};

    private PathTables() {}

    /** Paths that are read a step at a time must not share the thread's held columns. */
    private static PathsModel model(Sde sde, TimeGrid grid) {
        return new PathsModel(
                new SystemParser(sde.with(Construction.INCREMENTS), new Faults()).dynamics(), grid, Map.of());
    }

    static Table paths(Sde sde, TimeGrid grid, int count, long seed) {
        List<String> columns = Stream.concat(Stream.of("path", SystemParser.TIME), sde.names().stream())
                .toList();
        return Table.streamed(columns, () -> {
            PathSimulator simulator = model(sde, grid).simulator();
            return IntStream.range(0, count).boxed().mapMulti((path, rows) -> {
                Draws draws = Draws.of(RandomStream.of(seed, path), 1);
                simulator.start(draws);
                do {
                    double[] row = new double[columns.size()];
                    Arrays.setAll(row, i -> i < 2 ? 0 : simulator.point()[i - 2][0]);
                    row[0] = path + 1;
                    row[1] = grid.time(simulator.taken());
                    rows.accept(row);
                } while (simulator.advance(draws));
            });
        });
    }

    static Table bands(Sde sde, TimeGrid grid, long seed) {
        List<String> columns = List.of("state", SystemParser.TIME, "p5", "p25", "p50", "p75", "p95");
        return new Table(columns, () -> bandRows(sde, grid, seed), false);
    }

    private static Stream<List<Value>> bandRows(Sde sde, TimeGrid grid, long seed) {
        List<String> states = sde.names();
        int stretches = Math.min(grid.steps(), Math.min(MOST_BAND_TIMES, MOST_BAND_CELLS / states.size()));
        int[] shown = IntStream.rangeClosed(0, stretches)
                .map(i -> (int) ((long) i * grid.steps() / stretches))
                .toArray();
        double[][][] values = new double[states.size()][shown.length][BAND_BATCHES * Draws.CAPACITY];
        PathSimulator simulator = model(sde, grid).simulator();
        for (int batch = 0; batch < BAND_BATCHES; batch++) {
            Draws draws = Draws.of(RandomStream.of(seed, batch), Draws.CAPACITY);
            simulator.start(draws);
            do {
                int place = Arrays.binarySearch(shown, simulator.taken());
                for (int state = 0; place >= 0 && state < states.size(); state++) {
                    System.arraycopy(
                            simulator.point()[state], 0, values[state][place], batch * Draws.CAPACITY, Draws.CAPACITY);
                }
            } while (simulator.advance(draws));
        }
        List<List<Value>> rows = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            for (int place = 0; place < shown.length; place++) {
                double[] sorted = DoubleStream.of(values[state][place]).sorted().toArray();
                List<Value> row =
                        new ArrayList<>(List.of(Value.of(states.get(state)), Value.of(grid.time(shown[place]))));
                DoubleStream.of(LEVELS).forEach(level -> row.add(Value.of(sorted[(int) (level * sorted.length)])));
                rows.add(row);
            }
        }
        return rows.stream();
    }
}
