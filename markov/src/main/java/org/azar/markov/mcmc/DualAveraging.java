package org.azar.markov.mcmc;

import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;

/** Tunes a step towards a rate of acceptance, by Nesterov's dual averaging as Hoffman and Gelman (2014) use it. */
final class DualAveraging implements Stateful {
    private final double targetRate;
    private double shrinkageTarget;
    private double meanError;
    private double logStep;
    private double logAverage;
    private int count;

    DualAveraging(double targetRate, double first) {
        this.targetRate = targetRate;
        logAverage = Math.log(first);
        restart();
    }

    /** Starts again from the step that it has settled on, as when the posterior has been rescaled. */
    void restart() {
        logStep = logAverage;
        shrinkageTarget = logAverage + Math.log(3);
        meanError = 0;
        count = 0;
    }

    double step(boolean tuning) {
        return Math.exp(tuning ? logStep : logAverage);
    }

    void learn(double acceptance) {
        count++;
        meanError += (targetRate - acceptance - meanError) / (count + 10);
        logStep = Math.max(-200, Math.min(200, shrinkageTarget - Math.sqrt(count) / 0.1 * meanError));
        logAverage += Math.pow(count, -0.75) * (logStep - logAverage);
    }

    @Override
    public void transfer(Transfer transfer) {
        shrinkageTarget = transfer.of(shrinkageTarget);
        meanError = transfer.of(meanError);
        logStep = transfer.of(logStep);
        logAverage = transfer.of(logAverage);
        count = transfer.of(count);
    }
}
