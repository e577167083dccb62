package org.azar.app.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.azar.api.result.Estimate;

/** An estimate written to the digits that its error supports: two of the standard error, and the rest to match. */
public record Rounded(String value, String stdError, String low, String high) {
    private static final int MOST_DIGITS = 15;
    private static final int EXACT_DIGITS = 10;

    public static Rounded of(Estimate estimate) {
        double error = estimate.stdError() > 0 ? estimate.stdError() : estimate.halfWidth();
        double size = DoubleStream.of(estimate.value(), estimate.low(), estimate.high(), error)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        boolean exact = !(error > 0);
        int top = size == 0 ? 0 : exponent(size, MOST_DIGITS);
        int last = exact ? top + 1 - EXACT_DIGITS : Math.max(exponent(error, 2) - 1, top + 1 - MOST_DIGITS);
        int power = top < -4 || top >= 12 ? top : 0;
        DoubleFunction<String> write = number -> write(number, last, power, exact);
        return new Rounded(
                write.apply(estimate.value()),
                write.apply(estimate.stdError()),
                write.apply(estimate.low()),
                write.apply(estimate.high()));
    }

    /** The power of ten of the first digit, after rounding. */
    private static int exponent(double size, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(size).round(new MathContext(digits));
        return rounded.precision() - rounded.scale() - 1;
    }

    private static String write(double number, int lastPlace, int power, boolean trim) {
        if (!Double.isFinite(number)) {
            return "?";
        }
        if (number == 0) {
            return "0";
        }
        BigDecimal rounded = BigDecimal.valueOf(number)
                .setScale(-lastPlace, RoundingMode.HALF_EVEN)
                .movePointLeft(power);
        return (trim ? rounded.stripTrailingZeros() : rounded).toPlainString() + (power == 0 ? "" : "e" + power);
    }
}
