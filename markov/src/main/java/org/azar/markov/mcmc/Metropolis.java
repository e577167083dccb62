package org.azar.markov.mcmc;

import java.util.Arrays;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Transfer;

/** A normal random walk whose covariance and scale are learnt in the warm-up (Haario, Saksman and Tamminen, 2001), and then fixed. */
final class Metropolis implements Mover {
    private final Density density;
    private final Whitening whitening;
    private final RandomSource random;
    private final StepSize size;
    private final double[] round;
    private double[] last = {};
    private double height;

    Metropolis(Density density, int dimension, Whitening whitening, RandomSource random) {
        this.density = density;
        this.whitening = whitening;
        this.random = random;
        size = new StepSize(0.234 + 0.2 / dimension, 2.38 / Math.sqrt(dimension));
        round = new double[dimension];
    }

    @Override
    public void move(double[] point, boolean tuning) {
        height = Arrays.equals(point, last) ? height : density.at(point);
        last = point.clone();
        Arrays.setAll(round, any -> random.nextGaussian());
        whitening.displace(last, round, size.step(tuning));
        double proposed = density.at(last);
        double acceptance = Math.min(1, Math.exp(proposed - height));
        if (random.nextUniform() < acceptance) {
            System.arraycopy(last, 0, point, 0, point.length);
            height = proposed;
        } else {
            System.arraycopy(point, 0, last, 0, point.length);
        }
        if (tuning) {
            size.learn(acceptance);
            if (whitening.learn(point)) {
                size.restart();
            }
        }
    }

    @Override
    public void transfer(Transfer transfer) {
        last = transfer.of(last);
        height = transfer.of(height);
        size.transfer(transfer);
        whitening.transfer(transfer);
    }
}
