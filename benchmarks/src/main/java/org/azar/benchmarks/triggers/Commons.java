package org.azar.benchmarks.triggers;

import static org.azar.benchmarks.triggers.Dice.round;

import java.util.ArrayList;
import java.util.List;

/** Writes the common part of a model. */
record Commons(Dice dice, Script script) {
    Common any() {
        double size = dice.logUniform(1, 1000);
        return switch (dice.integer(0, 11)) {
            case 0, 1 -> new Common.None();
            case 2, 3 -> single(Input.normal(size, round(size * dice.uniform(0.03, 0.3))));
            case 4 -> single(Input.lognormal(size, dice.uniform(0.1, 0.8)));
            case 5 -> single(Input.gamma(dice.uniform(1.5, 12), size));
            case 6 -> single(Input.exponential(size));
            case 7 -> single(Input.uniform(size, round(size * dice.uniform(1.2, 4))));
            case 8 -> single(Input.weibull(dice.uniform(1.2, 5), size));
            case 9 ->
                single(Input.triangular(
                        size, round(size * dice.uniform(1.1, 1.6)), round(size * dice.uniform(1.8, 4))));
            case 10 -> sumOfNormals(size);
            default -> sumOfExponentials(size);
        };
    }

    private Common single(Input input) {
        return new Common.Variable(input.family(), script.let("common", input.formula()), input);
    }

    private Common sumOfNormals(double size) {
        List<String> items = new ArrayList<>();
        double mean = 0;
        double variance = 0;
        for (int left = dice.integer(2, 12); left > 0; left--) {
            Input item = Input.normal(round(size * dice.uniform(0.5, 2)), round(size * dice.uniform(0.05, 0.4)));
            items.add(script.let("item", item.formula()));
            mean += item.distribution().getMean();
            variance += item.distribution().getVariance();
        }
        return sum(items, Input.normal(mean, Math.sqrt(variance)));
    }

    private Common sumOfExponentials(double mean) {
        int count = dice.integer(2, 12);
        return sum(script.several(count, "item", Input.exponential(mean).formula()), Input.gamma(count, mean));
    }

    private Common sum(List<String> items, Input total) {
        return new Common.Variable(total.family() + "-sum", script.let("common", String.join(" + ", items)), total);
    }
}
