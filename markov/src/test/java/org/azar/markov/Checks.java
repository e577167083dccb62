package org.azar.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.azar.api.result.Estimate;
import org.azar.api.run.RunSettings;

/** What the tests of this module demand of an estimate. */
public final class Checks {
    public static final RunSettings RUN = RunSettings.DEFAULT.withSeed(1).withSamples(20_000);

    private Checks() {}

    public static void assertNear(Estimate estimate, double reference, double largestError) {
        assertThat(estimate.value()).isCloseTo(reference, within(4 * estimate.stdError()));
        assertThat(estimate.stdError()).isLessThan(largestError);
    }
}
