package org.azar.ml.model;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.azar.api.distribution.Domain;
import org.azar.api.result.RunFailedException;
import org.azar.api.state.Checkpoint;
import org.azar.ml.data.Examples;
import org.azar.ml.optimizer.Optimizers;
import org.azar.ml.optimizer.Stepping;

/**
 * How to fit a network to examples, by mini-batches. It is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Predictor model = Training.classifier("label", Architecture.perceptron(Activation.RELU, 128)).epochs(5).fit(examples, 1).predictor();
 * }</pre>
 *
 * @param classifies whether the target is a class, fitted by cross-entropy, or a number, fitted by squared error
 * @param weightDecay the factor of half the squared weights, biases aside, that is added to the loss on standardised data
 * @param patience stop after so many epochs without a better validation loss, and keep the best; 0 never to
 */
public record Training(
        String target,
        boolean classifies,
        Architecture architecture,
        Stepping stepping,
        int epochs,
        int batchSize,
        double weightDecay,
        int patience) {
    /** A trained model, the first rate, and the losses after each epoch. */
    public record Fitted(Predictor predictor, double learningRate, List<Epoch> history) {}

    /** Losses in the units of {@link Scores#loss}: the mean over the epoch's batches, and that of the validation examples, or NaN. */
    public record Epoch(int number, double trainingLoss, double validationLoss) {}

    public Training {
        new Domain(1, 1e6, true, "from 1 to 1,000,000").check("epochs", epochs);
        new Domain(1, 1e9, true, "1 or more").check("batch_size", batchSize);
        Domain.NON_NEGATIVE.check("weight_decay", weightDecay);
        Domain.COUNT.check("patience", patience);
    }

    /** By Adam, for 100 epochs in batches of 32. */
    public static Training regression(String target, Architecture architecture) {
        return usual(target, false, architecture);
    }

    /** As {@link #regression}, for a target of classes. */
    public static Training classifier(String target, Architecture architecture) {
        return usual(target, true, architecture);
    }

    private static Training usual(String target, boolean classifies, Architecture architecture) {
        return new Training(target, classifies, architecture, Stepping.of(Optimizers.adam(0.9, 0.999)), 100, 32, 0, 0);
    }

    /** This training, by another optimiser or rate. */
    public Training with(Stepping value) {
        return new Training(target, classifies, architecture, value, epochs, batchSize, weightDecay, patience);
    }

    /** This training, for so many passes over the examples, up to a million. */
    public Training epochs(int value) {
        return new Training(target, classifies, architecture, stepping, value, batchSize, weightDecay, patience);
    }

    /** This training, with so many examples behind each step. */
    public Training batchSize(int value) {
        return new Training(target, classifies, architecture, stepping, epochs, value, weightDecay, patience);
    }

    /** Throws {@link IllegalArgumentException} if it could not be fitted to these examples. It returns the inputs that never vary. */
    public List<String> check(Examples examples) {
        Encoding encoding = Encoding.of(examples, target, classifies);
        Objects.requireNonNull(architecture.build(encoding, Math.min(batchSize, examples.size())));
        return encoding.inputs().stream()
                .filter(feature -> feature instanceof Feature.Scaled scaled ? scaled.sd() == 0 : feature.width() == 1)
                .map(Feature::name)
                .toList();
    }

    /** Fits it, with no validation. Throws {@link RunFailedException} if the loss diverges. */
    public Fitted fit(Examples examples, long seed) {
        var none = new Examples(examples.columns(), List.of());
        return fit(new Examples.Split(examples, none), seed, () -> false, Checkpoint.NONE);
    }

    /** Fits it to the kept examples, and validates it on those that are held out. If told to stop, it returns the model so far. */
    public Fitted fit(Examples.Split examples, long seed, BooleanSupplier stop, Checkpoint checkpoint) {
        return new Trainer(this, examples, seed).run(stop, checkpoint);
    }
}
