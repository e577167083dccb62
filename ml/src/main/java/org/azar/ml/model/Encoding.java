package org.azar.ml.model;

import java.util.List;
import java.util.stream.IntStream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.ml.data.Column;
import org.azar.ml.data.Examples;

/** How examples become a network's inputs and targets. */
record Encoding(List<Feature> inputs, Feature target) {
    /** From the training examples alone. Every column but the target is an input. */
    static Encoding of(Examples training, String target, boolean classifies) {
        Domain.POSITIVE.check("the number of examples", training.size());
        Column answers = training.column(target);
        List<Feature> inputs = training.columns().stream()
                .filter(column -> !column.name().equals(target))
                .map(column -> Feature.of(column, training.rows()))
                .toList();
        // The classes are those of the whole column, so that a rare one which is held out still has a place.
        Feature wanted = classifies
                ? Feature.Category.of(
                        answers, IntStream.range(0, answers.size()).boxed().toList())
                : Feature.of(answers, training.rows());
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("there is no column to learn from beside the target");
        }
        if (!classifies && !(wanted instanceof Feature.Scaled)) {
            throw new IllegalArgumentException("the target " + Wording.quote(target)
                    + " holds text, so it needs a classifier, such as the model logistic");
        }
        if (wanted instanceof Feature.Scaled scaled ? scaled.sd() == 0 : wanted.width() < 2) {
            throw new IllegalArgumentException(
                    "the target " + Wording.quote(target) + " never varies, so there is nothing to learn");
        }
        return new Encoding(inputs, wanted);
    }

    int width() {
        return inputs.stream().mapToInt(Feature::width).sum();
    }

    boolean classifies() {
        return target instanceof Feature.Category;
    }

    /** Writes an example's inputs, by its place among the examples. */
    Feature.Encoder encoder(Examples examples) {
        List<Feature.Encoder> parts = inputs.stream()
                .map(feature -> feature.encoder(examples.column(feature.name())))
                .toList();
        int[] rows = examples.rows().stream().mapToInt(Integer::intValue).toArray();
        return (place, out, start) -> {
            for (int i = 0, at = start; i < parts.size(); at += inputs.get(i++).width()) {
                parts.get(i).write(rows[place], out, at);
            }
        };
    }

    /** The standardised targets, or the places of their classes; -1 for a class that is not known. */
    float[] targets(Examples examples) {
        Column column = examples.column(target.name());
        int[] places = target instanceof Feature.Category classes ? classes.places(column) : new int[0];
        Feature.Encoder encoder = classifies() ? (row, out, at) -> out[at] = places[row] : target.encoder(column);
        float[] targets = new float[examples.size()];
        IntStream.range(0, targets.length)
                .forEach(i -> encoder.write(examples.rows().get(i), targets, i));
        return targets;
    }
}
