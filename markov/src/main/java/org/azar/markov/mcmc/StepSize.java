package org.azar.markov.mcmc;

import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;

/** Tunes a step towards a rate of acceptance, by Nesterov's dual averaging as Hoffman and Gelman (2014) use it. */
final class StepSize implements Stateful {
    private final double wanted;
    private double anchor;
    private double shortfall;
    private double logStep;
    private double logAverage;
    private int count;

    StepSize(double wanted, double first) {
        this.wanted = wanted;
        logAverage = Math.log(first);
        restart();
    }

    /** Starts again from the step that it has settled on, as when the posterior has been rescaled. */
    void restart() {
        logStep = logAverage;
        anchor = logAverage + Math.log(3);
        shortfall = 0;
        count = 0;
    }

    double step(boolean tuning) {
        return Math.exp(tuning ? logStep : logAverage);
    }

    void learn(double acceptance) {
        count++;
        shortfall += (wanted - acceptance - shortfall) / (count + 10);
        logStep = Math.max(-200, Math.min(200, anchor - Math.sqrt(count) / 0.1 * shortfall));
        logAverage += Math.pow(count, -0.75) * (logStep - logAverage);
    }

    @Override
    public void transfer(Transfer transfer) {
        anchor = transfer.of(anchor);
        shortfall = transfer.of(shortfall);
        logStep = transfer.of(logStep);
        logAverage = transfer.of(logAverage);
        count = transfer.of(count);
    }
}
