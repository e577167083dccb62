package org.azar.benchmarks.triggers;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution. */
final class Normal {
    static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private Normal() {}

    /** The probability of exceeding z. */
    static double tail(double z) {
        return STANDARD.survivalProbability(z);
    }

    /** The value that is exceeded with probability p. */
    static double score(double p) {
        return STANDARD.inverseSurvivalProbability(p);
    }
}
