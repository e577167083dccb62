package org.azar.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.run.RunSettings;

/** What the tests of this module demand of an estimate. */
public final class Checks {
    public static final RunSettings RUN = RunSettings.DEFAULT.withSeed(1).withSamples(16_384);

    private Checks() {}

    public static RunSettings by(Method... methods) {
        return RUN.withMethod(List.of(methods));
    }

    /** Within four standard errors of the reference, whose own error is allowed for, and with a bounded error. */
    public static void assertNear(Estimate estimate, double reference, double slack, double largestError) {
        assertThat(estimate.value()).isCloseTo(reference, within(4 * estimate.stdError() + slack));
        assertThat(estimate.stdError()).isLessThan(largestError);
    }
}
