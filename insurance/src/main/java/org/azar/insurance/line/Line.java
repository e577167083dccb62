package org.azar.insurance.line;

import org.azar.api.distribution.Distribution;
import org.azar.insurance.distribution.ClaimDistributions;

/**
 * A line of business: a year's number of claims, and their independent sizes.
 *
 * @param name what comes before its own variables where there are several lines, as in {@code motor_net}
 * @param policy what the insurer pays of each claim; its retention is the deductible
 */
public record Line(String name, Distribution frequency, Distribution severity, Layer policy, Reinsurance reinsurance) {

    public Line {
        ClaimDistributions.checkFrequency(frequency);
        ClaimDistributions.checkSeverity(severity);
    }

    /** A line that pays its claims in full, and has no reinsurance. */
    public static Line of(Distribution frequency, Distribution severity) {
        return new Line("line", frequency, severity, Layer.ALL, Reinsurance.NONE);
    }

    /** This line under another name. */
    public Line named(String value) {
        return new Line(value, frequency, severity, policy, reinsurance);
    }

    /** The limit is the most that is paid on a claim, after the deductible. */
    public Line withPolicy(double deductible, double limit) {
        return new Line(name, frequency, severity, new Layer(deductible, limit), reinsurance);
    }

    /** This line under other reinsurance. */
    public Line with(Reinsurance value) {
        return new Line(name, frequency, severity, policy, value);
    }
}
