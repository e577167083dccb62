package org.azar.estimators.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.api.method.Block;
import org.azar.api.method.Feed;
import org.azar.api.method.Plan;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.result.RunFailedException;
import org.azar.estimators.tally.BadValue;
import org.azar.estimators.tally.Batch;
import org.azar.estimators.tally.Layout;
import org.azar.estimators.tally.RandomnessProbe;
import org.azar.estimators.tally.Readout;
import org.azar.estimators.tally.Tally;
import org.azar.rng.RandomStream;

/** Draws blocks of one plan on one thread. */
final class Worker {
    private final Plan plan;
    private final Feed feed;
    private final Model.Evaluator evaluator;
    private final Layout layout;
    private final Batch batch;

    Worker(Plan plan) {
        this.plan = plan;
        feed = plan.design().feed();
        evaluator = plan.model().evaluator();
        layout = Layout.of(plan);
        batch = new Batch(plan.model().columns().size(), layout);
    }

    /** An empty tally for each output and control, centred on the first batch of this block. */
    List<Tally> survey(Block block) {
        feed.start(block);
        batch.draw(feed, evaluator, block, 0);
        var randomness = new RandomnessProbe(plan.model());
        try {
            return Readout.tallied(plan).stream()
                    .map(output -> Tally.of(output, plan.model(), layout, batch, randomness))
                    .toList();
        } catch (BadValue bad) {
            throw failure(bad, block, 0);
        }
    }

    /** A hash of the batch that it drew last. */
    long fingerprint() {
        return Stream.concat(
                        IntStream.range(0, plan.model().columns().size()).mapToObj(batch::column),
                        Stream.of(batch.weights()))
                .flatMapToDouble(column -> Arrays.stream(column, 0, batch.size()))
                .mapToLong(Double::doubleToLongBits)
                .reduce(0, RandomStream::deriveSeed);
    }

    /** The tallies of a block, made from the patterns; nothing if it is abandoned on the way. */
    Optional<List<Tally>> draw(Block block, List<Tally> patterns, BooleanSupplier abandoned) {
        List<Tally> tallies = Tally.fresh(patterns);
        feed.start(block);
        for (int offset = 0; offset < block.size(); offset += Draws.CAPACITY) {
            if (abandoned.getAsBoolean()) {
                return Optional.empty();
            }
            batch.draw(feed, evaluator, block, offset);
            try {
                for (Tally tally : tallies) {
                    tally.add(batch);
                }
            } catch (BadValue bad) {
                throw failure(bad, block, offset);
            }
        }
        return Optional.of(tallies);
    }

    /** Replays the block up to the batch that failed, so that the model can say why it did. */
    private RunFailedException failure(BadValue bad, Block block, int failedOffset) {
        String column = plan.model().columns().get(bad.column());
        double value = batch.column(bad.column())[bad.path()];
        int size = batch.size();
        if (Double.isFinite(value)) {
            return new RunFailedException("'%s' must be a condition, such as x > 0, which is worth 1 or 0; it was %s"
                    .formatted(column, Wording.number(value)));
        }
        Supplier<Draws> replay = () -> {
            feed.start(block);
            for (int offset = 0; offset < failedOffset; offset += Draws.CAPACITY) {
                batch.draw(feed, evaluator, block, offset);
            }
            feed.next(size);
            return feed;
        };
        String why =
                evaluator.explain(replay, bad.path(), column).map(": "::concat).orElse("");
        String sample = Wording.count(block.first() + failedOffset + bad.path() + 1);
        return new RunFailedException(
                "'%s' is %s in sample %s%s".formatted(column, Wording.number(value), sample, why));
    }
}
