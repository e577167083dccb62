package org.azar.insurance.line;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.input.Wording;

/**
 * A line of business: a year's number of claims, and their independent sizes.
 *
 * @param name what comes before its own variables where there are several lines, as in {@code motor_net}
 * @param policy what the insurer pays of each claim; its retention is the deductible
 */
public record Line(String name, Distribution frequency, Distribution severity, Layer policy, Reinsurance reinsurance) {
    private static final double MOST_CLAIMS = 1e7;

    public Line {
        checkFrequency(frequency);
        checkSeverity(severity);
    }

    /** A line that pays its claims in full, and has no reinsurance. */
    public static Line of(Distribution frequency, Distribution severity) {
        return new Line("line", frequency, severity, Layer.ALL, Reinsurance.NONE);
    }

    /** Returns the law if it is one of claim counts, and throws {@link IllegalArgumentException} if not. */
    public static Distribution checkFrequency(Distribution frequency) {
        if (frequency.support().kind() != Support.Kind.INTEGER
                || frequency.support().lower() < 0) {
            throw new IllegalArgumentException(
                    "the frequency must be a law of whole numbers from 0, such as poisson(10) or negative_binomial(mean = 10, r = 5)");
        }
        if (!(frequency.mean() <= MOST_CLAIMS && frequency.inverseSurvival(1e-15) <= 100 * MOST_CLAIMS)) {
            throw new IllegalArgumentException("a year is limited to a mean of " + Wording.count((long) MOST_CLAIMS)
                    + " claims, and to a hundred times that at worst");
        }
        return frequency;
    }

    /** Returns the law if it is one of claim sizes, and throws {@link IllegalArgumentException} if not. */
    public static Distribution checkSeverity(Distribution severity) {
        double negative = severity.cdf(-Double.MIN_NORMAL);
        if (negative > 1e-12) {
            throw new IllegalArgumentException("claims cannot be negative, but " + Wording.number(100 * negative)
                    + "% of these are; use a law from 0, or truncated(..., lower = 0)");
        }
        return severity;
    }

    public Line named(String value) {
        return new Line(value, frequency, severity, policy, reinsurance);
    }

    /** The limit is the most that is paid on a claim, after the deductible. */
    public Line withPolicy(double deductible, double limit) {
        return new Line(name, frequency, severity, new Layer(deductible, limit), reinsurance);
    }

    public Line with(Reinsurance value) {
        return new Line(name, frequency, severity, policy, value);
    }
}
