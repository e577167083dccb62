package org.azar.estimators.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.azar.api.method.Block;
import org.azar.api.method.Feed;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.result.Table;
import org.azar.estimators.tally.Batch;
import org.azar.estimators.tally.Layout;

/** Draws the samples of a finished run again, as rows of the model's columns and then the weight, if there is one. */
public final class Replay {
    private final Feed feed;
    private final Model.Evaluator evaluator;
    private final Batch batch;
    private final int width;
    private final boolean weighted;

    private Replay(Plan plan) {
        feed = plan.design().feed();
        evaluator = plan.model().evaluator();
        width = plan.model().columns().size();
        batch = new Batch(width, Layout.of(plan));
        weighted = plan.design().weighting() != Weighting.NONE;
    }

    /** The table of the first {@code paths} samples of a run. */
    public static Table of(Plan plan, long seed, Goal goal, long paths) {
        List<String> columns = new ArrayList<>(plan.model().columns());
        if (plan.design().weighting() != Weighting.NONE) {
            columns.add("weight");
        }
        return Table.streamed(columns, () -> {
            var schedule = Schedule.of(plan, seed, goal);
            return Stream.generate(schedule::nextRound)
                    .takeWhile(round -> !round.isEmpty())
                    .flatMap(List::stream)
                    .takeWhile(step -> step.paths() <= paths)
                    .flatMap(step -> step.blocks().stream())
                    .mapMulti(new Replay(plan)::draw);
        });
    }

    private void draw(Block block, Consumer<double[]> rows) {
        feed.start(block);
        for (int offset = 0; offset < block.size(); offset += Draws.CAPACITY) {
            batch.draw(feed, evaluator, block, offset);
            for (int path = 0; path < batch.size(); path++) {
                double[] row = new double[weighted ? width + 1 : width];
                for (int column = 0; column < row.length; column++) {
                    row[column] = column < width ? batch.column(column)[path] : batch.weights()[path];
                }
                rows.accept(row);
            }
        }
    }
}
