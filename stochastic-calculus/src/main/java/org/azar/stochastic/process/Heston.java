package org.azar.stochastic.process;

import java.util.List;
import java.util.Map;
import org.azar.api.distribution.Domain;
import org.azar.api.model.Draws;
import org.azar.formula.Formula;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/**
 * ds = mu s dt + sqrt(v) s dW, where v starts at v0 and is a {@link CoxIngersollRoss} process of volatility xi whose noise has
 * correlation rho with W. The price follows Andersen's (2008) step, which reads v's noise off v's own move.
 */
public record Heston(double mu, double v0, double kappa, double theta, double xi, double rho) implements NamedProcess {
    public Heston {
        Domain.REAL.check("mu", mu);
        Domain.NON_NEGATIVE.check("v0", v0);
        Domain.NON_NEGATIVE.check("kappa", kappa);
        Domain.NON_NEGATIVE.check("theta", theta);
        Domain.NON_NEGATIVE.check("xi", xi);
        new Domain(-1, 1, false, "between -1 and 1").check("rho", rho);
    }

    @Override
    public Map<String, Double> furtherStates() {
        return Map.of("_variance", v0);
    }

    @Override
    public Domain starts() {
        return Domain.POSITIVE;
    }

    @Override
    public List<List<Formula>> diffusion(List<Formula> states) {
        Formula volatility = states.get(1).sqrt();
        return List.of(
                List.of(volatility.times(states.get(0)), Formula.ZERO),
                List.of(volatility.times(xi * rho), volatility.times(xi * Math.sqrt(1 - rho * rho))));
    }

    @Override
    public boolean isGeometric() {
        return true;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public Stepper stepper(double step) {
        Stepper variance = new CoxIngersollRoss(kappa, theta, xi).stepper(step);
        // Without noise in the variance there is nothing to be correlated with.
        double link = xi < 1e-8 ? 0 : rho;
        double free = Math.sqrt(1 - link * link);
        double kept = Math.exp(-kappa * step);
        double perSurprise = link == 0 ? 0 : link / xi * (1 + kappa * step / 2);
        double[][] noise = {new double[Draws.CAPACITY]};
        double[] growth = new double[Draws.CAPACITY];
        return (states, increments, draws) -> {
            double[] v = states[1];
            System.arraycopy(v, 0, growth, 0, draws.size());
            Columns.affine(increments[0], link, 0, noise[0], draws.size());
            Columns.addScaled(increments[1], free, noise[0], draws.size());
            variance.advance(new double[][] {v}, noise, draws);
            for (int path = 0; path < draws.size(); path++) {
                double average = (growth[path] + v[path]) / 2;
                double surprise = v[path] - theta - (growth[path] - theta) * kept;
                double apart = free * increments[0][path] - link * increments[1][path];
                growth[path] = (mu - average / 2) * step + perSurprise * surprise + free * Math.sqrt(average) * apart;
            }
            ColumnMath.multiplyByExp(growth, states[0], draws.size());
        };
    }
}
