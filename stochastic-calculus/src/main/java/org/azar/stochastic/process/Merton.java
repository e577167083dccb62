package org.azar.stochastic.process;

import java.util.List;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.model.Draws;
import org.azar.formula.Formula;
import org.azar.rng.Columns;
import org.azar.rng.distribution.Distributions;

/**
 * Geometric Brownian motion with jumps (Merton, 1976). They come at the jump rate, and the log of each one's factor is normal.
 * The drift makes up for them, so that the mean grows at the rate mu.
 */
public record Merton(double mu, double sigma, double jumpRate, double jumpMean, double jumpSd) implements NamedProcess {
    public Merton {
        Domain.REAL.check("mu", mu);
        Domain.NON_NEGATIVE.check("sigma", sigma);
        Domain.NON_NEGATIVE.check("jump_rate", jumpRate);
        Domain.REAL.check("jump_mean", jumpMean);
        Domain.NON_NEGATIVE.check("jump_sd", jumpSd);
        Domain.REAL.check("the mean factor of a jump", jumpRate * Math.exp(jumpMean + jumpSd * jumpSd / 2));
    }

    @Override
    public Domain starts() {
        return Domain.POSITIVE;
    }

    @Override
    public List<List<Formula>> diffusion(List<Formula> states) {
        return List.of(List.of(states.get(0).times(sigma)));
    }

    @Override
    public boolean isGeometric() {
        return true;
    }

    @Override
    public Stepper stepper(double step) {
        Stepper between =
                new GeometricBrownian(mu - jumpRate * Math.expm1(jumpMean + jumpSd * jumpSd / 2), sigma).stepper(step);
        Distribution.Sampler counts = Distributions.poisson(jumpRate * step).sampler();
        double[] jumps = new double[Draws.CAPACITY];
        double[] sizes = new double[Draws.CAPACITY];
        return (states, increments, draws) -> {
            between.advance(states, increments, draws);
            counts.sample(draws, jumps);
            draws.normal(sizes);
            for (int path = 0; (path = Columns.firstOutside(jumps, 0, 0, path, draws.size())) < draws.size(); path++) {
                states[0][path] *= Math.exp(jumps[path] * jumpMean + Math.sqrt(jumps[path]) * jumpSd * sizes[path]);
            }
        };
    }
}
