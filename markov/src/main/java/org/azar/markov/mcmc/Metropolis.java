package org.azar.markov.mcmc;

import java.util.Arrays;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Transfer;

/** A normal random walk whose covariance and scale are learnt in the warm-up (Haario, Saksman and Tamminen, 2001), and then fixed. */
final class Metropolis implements TransitionKernel {
    private final LogDensity density;
    private final MassMatrix massMatrix;
    private final RandomSource random;
    private final DualAveraging stepSize;
    private final double[] noise;
    private double[] last = {};
    private double logDensity;

    Metropolis(LogDensity density, int dimension, MassMatrix massMatrix, RandomSource random) {
        this.density = density;
        this.massMatrix = massMatrix;
        this.random = random;
        stepSize = new DualAveraging(0.234 + 0.2 / dimension, 2.38 / Math.sqrt(dimension));
        noise = new double[dimension];
    }

    @Override
    public void move(double[] point, boolean tuning) {
        logDensity = Arrays.equals(point, last) ? logDensity : density.at(point);
        last = point.clone();
        Arrays.setAll(noise, any -> random.nextGaussian());
        massMatrix.displace(last, noise, stepSize.step(tuning));
        double proposed = density.at(last);
        double acceptance = Math.min(1, Math.exp(proposed - logDensity));
        if (random.nextUniform() < acceptance) {
            System.arraycopy(last, 0, point, 0, point.length);
            logDensity = proposed;
        } else {
            System.arraycopy(point, 0, last, 0, point.length);
        }
        if (tuning) {
            stepSize.learn(acceptance);
            if (massMatrix.learn(point)) {
                stepSize.restart();
            }
        }
    }

    @Override
    public void transfer(Transfer transfer) {
        last = transfer.of(last);
        logDensity = transfer.of(logDensity);
        stepSize.transfer(transfer);
        massMatrix.transfer(transfer);
    }
}
