package org.azar.stochastic.process;

import java.util.List;
import org.azar.api.distribution.Domain;
import org.azar.api.model.Draws;
import org.azar.formula.Formula;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/**
 * The process of Cox, Ingersoll and Ross: dx = kappa (theta - x) dt + sigma sqrt(x) dW. Its step is Andersen's (2008)
 * quadratic-exponential one, which has the exact mean and variance and is never negative, whether or not Feller's condition holds.
 */
public record CoxIngersollRoss(double kappa, double theta, double sigma) implements NamedProcess {
    /** The squared coefficient of variation up to which a step is a squared normal, rather than an exponential with an atom at 0. */
    private static final double SWITCH = 1.5;

    public CoxIngersollRoss {
        Domain.NON_NEGATIVE.check("kappa", kappa);
        Domain.NON_NEGATIVE.check("theta", theta);
        Domain.NON_NEGATIVE.check("sigma", sigma);
    }

    @Override
    public Domain starts() {
        return Domain.NON_NEGATIVE;
    }

    @Override
    public List<List<Formula>> diffusion(List<Formula> states) {
        return List.of(List.of(states.get(0).sqrt().times(sigma)));
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public Stepper stepper(double step) {
        double kept = Math.exp(-kappa * step);
        double pulled = -theta * Math.expm1(-kappa * step);
        double scale = sigma * sigma * step * OrnsteinUhlenbeck.meanDecay(kappa * step);
        double toScore = 1 / Math.sqrt(step);
        double[] hazards = new double[Draws.CAPACITY];
        int[] low = new int[Draws.CAPACITY];
        double[] means = new double[Draws.CAPACITY];
        double[] probabilities = new double[Draws.CAPACITY];
        return (states, increments, draws) -> {
            double[] x = states[0];
            int count = 0;
            for (int path = 0; path < draws.size(); path++) {
                double mean = x[path] * kept + pulled;
                double psi = mean > 0 ? scale * (x[path] * kept + pulled / 2) / mean / mean : 0;
                double z = increments[0][path] * toScore;
                if (psi <= SWITCH) {
                    // The mean times (1 + c z)^2 / (1 + c^2), where 1 / c is Andersen's b.
                    double square = psi / (2 - psi + Math.sqrt(4 - 2 * psi));
                    double root = 1 + Math.sqrt(square) * z;
                    x[path] = mean * root * root / (1 + square);
                } else {
                    low[count] = path;
                    means[count] = mean;
                    probabilities[count] = 2 / (psi + 1);
                    hazards[count++] = -z;
                }
            }
            ColumnMath.normalCdf(hazards, hazards, count);
            Columns.divide(probabilities, hazards, hazards, count);
            ColumnMath.log(hazards, hazards, count);
            for (int i = 0; i < count; i++) {
                x[low[i]] = hazards[i] > 0 ? hazards[i] * means[i] / probabilities[i] : 0;
            }
        };
    }
}
