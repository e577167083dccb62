package org.azar.benchmarks.triggers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;

/** The random choices that make up a model. Numbers have three digits, as a person would write them. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean withProbability(double p) {
        return random.nextDouble() < p;
    }

    /** A whole number, with both ends included. */
    int integer(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    double uniform(double low, double high) {
        return round(random.nextDouble(low, high));
    }

    double logUniform(double low, double high) {
        return round(Math.exp(random.nextDouble(Math.log(low), Math.log(high))));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static double round(double x) {
        return round(x, 3);
    }

    static double round(double x, int digits) {
        return BigDecimal.valueOf(x).round(new MathContext(digits)).doubleValue();
    }
}
