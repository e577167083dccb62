package org.azar.stochastic.process;

import java.util.List;
import org.azar.api.distribution.Domain;
import org.azar.api.model.Draws;
import org.azar.formula.Formula;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** dx = mu x dt + sigma x dW. */
public record GeometricBrownian(double mu, double sigma) implements NamedProcess {
    public GeometricBrownian {
        Domain.REAL.check("mu", mu);
        Domain.NON_NEGATIVE.check("sigma", sigma);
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
        double[] growth = new double[Draws.CAPACITY];
        return (states, increments, draws) -> {
            Columns.affine(increments[0], sigma, (mu - sigma * sigma / 2) * step, growth, draws.size());
            ColumnMath.multiplyByExp(growth, states[0], draws.size());
        };
    }
}
