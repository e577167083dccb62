package org.azar.ml.model;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;
import org.azar.api.result.RunFailedException;
import org.azar.api.state.Checkpoint;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.ml.data.Examples;
import org.azar.ml.descent.OptimizerRun;
import org.azar.ml.network.Network;
import org.azar.ml.network.WeightBlock;
import org.azar.ml.optimizer.Optimizer;
import org.azar.rng.Columns;
import org.azar.rng.RandomStream;

/** One fit, on one thread. */
final class Trainer implements Stateful {
    /** A loss on standardised data starts near 1. */
    private static final double DIVERGED = 1e6;

    /** A model that ends this many times worse than it started has been thrown about, not trained. */
    private static final double WORSENED = 5;

    private final Training training;
    private final Examples kept;
    private final Examples validation;
    private final Encoding encoding;
    private final Feature.Encoder encoder;
    private final float[] targets;
    private final int batchSize;
    private final int width;
    private final Network network;
    private final RandomSource random;
    private final float[] weights;
    private final float[] gradient;
    private final float[] batchTargets;
    private final OptimizerRun descent;
    private final List<Training.Epoch> history = new ArrayList<>();

    /** The weights after the best epoch. */
    private float[] best;

    private int bestEpoch;
    private double firstLoss = Double.NaN;

    /** The epoch under way: its order of the examples, how many of them it has seen, and the sum of their losses. */
    private int[] order;

    private int seen;
    private double total;

    Trainer(Training training, Examples.Split examples, long seed) {
        this.training = training;
        kept = examples.kept();
        validation = examples.held();
        encoding = Encoding.of(examples.kept(), training.target(), training.classifies());
        encoder = encoding.encoder(examples.kept());
        targets = encoding.targets(examples.kept());
        batchSize = Math.min(training.batchSize(), targets.length);
        width = encoding.width();
        network = training.architecture().build(encoding, batchSize);
        random = RandomStream.of(seed, 0);
        List<WeightBlock> blocks = network.blocks();
        weights = new float[blocks.get(blocks.size() - 1).end()];
        gradient = new float[weights.length];
        batchTargets = new float[batchSize];
        if (!training.architecture().isLinear()) {
            blocks.forEach(block -> initialise(block, block.end() == weights.length));
        }
        var terrain = new Optimizer.Terrain(
                curvature(), blocks.stream().mapToInt(WeightBlock::inputs).max().orElseThrow());
        long steps = (long) training.epochs() * ((targets.length - 1) / batchSize + 1);
        descent = new OptimizerRun(training.stepping(), weights, steps, terrain, random);
        best = descent.outcome();
        order = new int[targets.length];
    }

    /** He's (2015) variance before a ReLU, and LeCun's otherwise. A linear model starts at 0. */
    private void initialise(WeightBlock block, boolean last) {
        double spread =
                Math.sqrt((!last && training.architecture().activation() == Architecture.Activation.RELU ? 2.0 : 1.0)
                        / block.inputs());
        for (int i = block.start(); i < block.biases(); i++) {
            weights[i] = (float) (spread * random.nextGaussian());
        }
    }

    /** The largest eigenvalue of the inputs' second moments, by power iteration on a sample, and what the noise of a batch adds to it. */
    private double curvature() {
        float[] row = new float[width];
        double[][] sample = IntStream.of(kept.randomOrder(random))
                .limit(Math.max(16, Math.min(256, 4_000_000 / width)))
                .mapToObj(place -> {
                    encoder.write(place, row, 0);
                    return IntStream.range(0, width).mapToDouble(i -> row[i]).toArray();
                })
                .toArray(double[][]::new);
        double[] direction = random.doubles(width).toArray();
        double largest = 0;
        for (int round = 0; round < 12; round++) {
            double[] image = new double[width];
            for (double[] each : sample) {
                Columns.addScaled(each, dot(each, direction) / sample.length, image, width);
            }
            largest = norm(image);
            Columns.affine(image, largest > 0 ? 1 / largest : 0, 0, direction, width);
        }
        double meanSquare =
                Stream.of(sample).mapToDouble(x -> dot(x, x)).average().orElseThrow();
        double moments = 1 + largest + meanSquare / batchSize;
        int units = training.architecture().hidden().stream().reduce(0, Math::max);
        return (moments + units / 2.0) * (training.classifies() ? 0.1 : 1) + training.weightDecay();
    }

    Training.Fitted run(BooleanSupplier stop, Checkpoint checkpoint) {
        checkpoint.restore(this, Long.MAX_VALUE);
        while (history.size() < training.epochs()
                && (training.patience() == 0 || history.size() - bestEpoch < training.patience())
                && !stop.getAsBoolean()) {
            checkpoint.offer(this, progress());
            order = seen == 0 ? kept.randomOrder(random) : order;
            batch();
            if (seen == order.length) {
                endEpoch();
            }
        }
        checkpoint.keep(this, progress());
        if (seen > 0) {
            endEpoch();
        }
        if (!history.isEmpty()
                && history.get(history.size() - 1).trainingLoss() > WORSENED * Math.max(1, firstLoss) * unit()) {
            throw divergence(history.size());
        }
        return new Training.Fitted(
                new Predictor(encoding, training.architecture(), best), descent.firstRate(), history);
    }

    private long progress() {
        return (long) history.size() * order.length + seen;
    }

    /** What turns the network's loss into that of the scores. */
    private double unit() {
        return encoding.target() instanceof Feature.Scaled scaled ? 2 * scaled.sd() * scaled.sd() : 1;
    }

    private void endEpoch() {
        float[] now = descent.outcome();
        var model = new Predictor(encoding, training.architecture(), now);
        double held =
                validation.size() == 0 ? Double.NaN : model.score(validation).loss();
        history.add(new Training.Epoch(history.size() + 1, unit() * (total / seen), held));
        if (training.patience() == 0
                || bestEpoch == 0
                || !(held >= history.get(bestEpoch - 1).validationLoss())) {
            best = now;
            bestEpoch = history.size();
        }
        seen = 0;
        total = 0;
    }

    private void batch() {
        int rows = Math.min(batchSize, order.length - seen);
        for (int row = 0; row < rows; row++) {
            encoder.write(order[seen + row], network.input(), row * width);
            batchTargets[row] = targets[order[seen + row]];
        }
        network.forward(weights, rows);
        double loss = network.loss(batchTargets, rows);
        if (!(loss < DIVERGED * rows)) {
            throw divergence(history.size() + 1);
        }
        firstLoss = Double.isNaN(firstLoss) ? loss / rows : firstLoss;
        total += loss;
        Arrays.fill(gradient, 0);
        network.backward(weights, batchTargets, gradient, rows);
        // A short last batch is scaled down, so that its examples count no more than the others.
        for (int i = 0; rows < batchSize && i < gradient.length; i++) {
            gradient[i] *= (float) rows / batchSize;
        }
        if (training.weightDecay() > 0) {
            network.blocks().forEach(this::decay);
        }
        descent.step(gradient, unbounded -> {});
        seen += rows;
    }

    @Override
    public void transfer(Transfer transfer) {
        random.transfer(transfer);
        descent.transfer(transfer);
        transfer.over(best);
        transfer.over(order);
        bestEpoch = transfer.of(bestEpoch);
        firstLoss = transfer.of(firstLoss);
        seen = transfer.of(seen);
        total = transfer.of(total);
        transfer.over(
                history,
                () -> new Training.Epoch(0, 0, 0),
                epoch -> new Training.Epoch(
                        transfer.of(epoch.number()),
                        transfer.of(epoch.trainingLoss()),
                        transfer.of(epoch.validationLoss())));
    }

    private void decay(WeightBlock block) {
        float factor = (float) training.weightDecay();
        for (int i = block.start(); i < block.biases(); i++) {
            gradient[i] += factor * weights[i];
        }
    }

    private RunFailedException divergence(int epoch) {
        return new RunFailedException(
                "the loss diverged in epoch %s, under %s with a learning_rate of %s; lower that, or leave it out"
                        .formatted(epoch, training.stepping().optimizer().name(), Wording.number(descent.firstRate())));
    }
}
