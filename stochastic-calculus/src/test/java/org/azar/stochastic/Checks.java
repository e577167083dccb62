package org.azar.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.result.Estimate;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.Crude;
import org.azar.stochastic.brownian.TimeGrid;
import org.azar.stochastic.sde.Sde;

/** Short ways to run a system and to judge an estimate. */
public final class Checks {
    private Checks() {}

    public static Simulation simulation(Sde sde, double horizon, int steps, String output) {
        return Simulation.of(sde.ask(TimeGrid.of(horizon, steps), Map.of("y", output)))
                .seed(1);
    }

    public static Estimate crude(Sde sde, double horizon, int steps, String output) {
        return simulation(sde, horizon, steps, output).method(new Crude()).run().estimate("y");
    }

    /** Demands an estimate within four standard errors of the truth, and a bounded error. */
    public static void assertAgrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError() + 1e-9));
        assertThat(estimate.stdError()).isLessThanOrEqualTo(largestError);
    }

    public static double tail(double score) {
        return NormalDistribution.of(0, 1).survivalProbability(score);
    }
}
