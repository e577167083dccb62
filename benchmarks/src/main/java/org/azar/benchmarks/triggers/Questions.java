package org.azar.benchmarks.triggers;

import static org.azar.benchmarks.triggers.Dice.round;

import java.util.Optional;

/**
 * Asks for statistics of a total. Each is empty where a relative error would mean little: near 0, on an atom, or on a flat
 * stretch of the distribution function.
 * @param name the variable that holds the total
 * @param typical the mean of the common part, beside which an answer must not be small
 */
record Questions(String name, Total total, double typical) {
    private static final double EXACT = 1e-12;
    private static final double ROUGH = 1e-4;

    Optional<Question> mean() {
        return ask(Math.abs(total.mean()) > total.grossMean() / 5, total.mean(), "mean(#)", name);
    }

    Optional<Question> variance() {
        return ask(true, total.variance(), "variance(#)", name);
    }

    Optional<Question> sd() {
        return ask(true, Math.sqrt(total.variance()), "sd(#)", name);
    }

    /** The probability of passing a threshold that is passed with about probability p. */
    Optional<Question> probability(Side side, double p) {
        double t = threshold(side, p);
        double exact = total.tail(side, t);
        return ask(
                isNear(exact, p) && isContinuous(side, t, exact),
                exact,
                "probability(# # #)",
                name,
                side.comparison(),
                t);
    }

    /** The mean beyond a threshold that is exceeded with about probability p. */
    Optional<Question> conditionalMean(double p) {
        double t = threshold(Side.UPPER, p);
        double tail = total.tail(Side.UPPER, t);
        return ask(
                t > 0 && isNear(tail, p) && isContinuous(Side.UPPER, t, tail),
                t + total.stopLoss(t) / tail,
                "mean(#, given = # > #)",
                name,
                name,
                t);
    }

    Optional<Question> quantile(Side side, double p) {
        double tail = side == Side.UPPER ? asWritten(p) : p;
        double q = total.quantile(side, tail, EXACT);
        double outwards = side.sign() * 0.05 * Math.abs(q);
        boolean sound = isLarge(q)
                && isContinuous(side, q, tail)
                && total.tail(side, q + outwards) < tail / 1.03
                && total.tail(side, q - outwards) > tail * 1.03;
        return ask(sound, q, side == Side.UPPER ? "quantile(#, 1 - #)" : "quantile(#, #)", name, p);
    }

    Optional<Question> shortfall(double p) {
        double q = total.quantile(Side.UPPER, asWritten(p), EXACT);
        double exact = q + total.stopLoss(q) / asWritten(p);
        boolean sound = isLarge(exact) && exact > Math.abs(q) / 5 && exact > total.grossMean() / 5;
        return ask(sound, exact, "expected_shortfall(#, 1 - #)", name, p);
    }

    /** With no common part the quantile may well be an atom, so the threshold falls short of it. */
    private double threshold(Side side, double p) {
        return round(total.quantile(side, p, ROUGH) * (typical == 0 ? 0.7 : 1), 4);
    }

    /** The tail that the level 1 - p leaves in floating point. */
    private static double asWritten(double p) {
        return 1 - (1 - p);
    }

    private static boolean isNear(double probability, double p) {
        return probability > Math.max(p / 100, 1e-12) && probability < Math.min(p * 100, Math.max(3 * p, 1e-3));
    }

    private boolean isLarge(double value) {
        return Math.abs(value) > Math.max(typical / 20, 1e-12);
    }

    private boolean isContinuous(Side side, double t, double tail) {
        double step = 1e-8 * Math.abs(t) + 1e-15;
        return Math.abs(total.tail(side, t - step) - total.tail(side, t + step)) < 1e-3 * tail;
    }

    private static Optional<Question> ask(boolean sound, double exact, String pattern, Object... arguments) {
        return sound ? Optional.of(new Question(Script.formula(pattern, arguments), exact)) : Optional.empty();
    }
}
