package org.azar.estimators.engine;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.azar.api.method.Feed;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.estimators.tally.Batch;
import org.azar.estimators.tally.Layout;

/** The first so many paths of a run, which can be drawn again in place of being kept. */
public record Replay(Plan plan, long seed, Goal goal, long paths) {
    /**
     * For each path, the columns of a model and then the design's weight.
     *
     * @param model the plan's own, or one that takes the same coordinates
     */
    public Stream<double[]> rows(Model model) {
        var schedule = Schedule.of(plan, seed, goal);
        Feed feed = plan.design().feed();
        Model.Evaluator evaluator = model.evaluator();
        int width = model.columns().size();
        var batch = new Batch(width, Layout.of(plan));
        boolean weighted = plan.weighting() != Weighting.NONE;
        return schedule.rounds().stream()
                .flatMap(round -> round.blocks(round.start(), 0))
                .takeWhile(block -> (block.first() + block.size()) * schedule.width() <= paths)
                .mapMulti((block, rows) -> {
                    feed.start(block);
                    for (int offset = 0; offset < block.size(); offset += Draws.CAPACITY) {
                        batch.draw(feed, evaluator, block, offset);
                        for (int path = 0; path < batch.size(); path++) {
                            double[] row = new double[width + 1];
                            for (int column = 0; column < width; column++) {
                                row[column] = batch.column(column)[path];
                            }
                            row[width] = weighted ? batch.weights()[path] : 1;
                            rows.accept(row);
                        }
                    }
                });
    }

    /** The whole weight of a path for an output, from a row of a model with these columns. */
    public static ToDoubleFunction<double[]> weightOf(Output output, List<String> columns) {
        int own = output.logWeight().map(columns::indexOf).orElse(-1);
        return row -> row[columns.size()] * (own < 0 ? 1 : Math.exp(row[own]));
    }
}
