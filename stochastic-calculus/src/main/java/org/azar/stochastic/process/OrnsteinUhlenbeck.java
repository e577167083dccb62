package org.azar.stochastic.process;

import java.util.List;
import org.azar.api.distribution.Domain;
import org.azar.formula.Formula;
import org.azar.rng.Columns;

/** dx = kappa (theta - x) dt + sigma dW. */
public record OrnsteinUhlenbeck(double kappa, double theta, double sigma) implements NamedProcess {
    public OrnsteinUhlenbeck {
        Domain.NON_NEGATIVE.check("kappa", kappa);
        Domain.REAL.check("theta", theta);
        Domain.NON_NEGATIVE.check("sigma", sigma);
    }

    /** The mean of exp(-u) for u from 0 to x. */
    static double meanDecay(double x) {
        return x == 0 ? 1 : -Math.expm1(-x) / x;
    }

    @Override
    public List<List<Formula>> diffusion(List<Formula> states) {
        return List.of(List.of(Formula.constant(sigma)));
    }

    @Override
    public Stepper stepper(double step) {
        double kept = Math.exp(-kappa * step);
        double pulled = -theta * Math.expm1(-kappa * step);
        double spread = sigma * Math.sqrt(meanDecay(2 * kappa * step));
        return (states, increments, draws) -> {
            Columns.affine(states[0], kept, pulled, states[0], draws.size());
            Columns.addScaled(increments[0], spread, states[0], draws.size());
        };
    }
}
