package org.azar.finance.analytic;

import java.util.function.DoubleFunction;
import org.azar.finance.market.Volatility;
import org.azar.finance.option.Right;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;

/**
 * Undiscounted prices under Heston's model, by Lewis's (2001) integral along Im u = -1/2. The characteristic function is in the
 * form of Albrecher and others (2007), whose logarithm crosses no branch.
 */
record HestonPrices(Volatility.Heston model, double forward, double years) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
    private static final int MOST_PANELS = 20_000;

    /** Below this volatility of variance, the formula loses more digits than the lognormal distribution does. */
    private static final double QUIET = 1e-7;

    double price(Right right, double strike) {
        if (isLognormal(strike)) {
            return lognormal().price(right, strike);
        }
        double lesser = Math.sqrt(forward * strike) * integral(strike, u -> new Complex(u * u + 0.25));
        return Math.max(0, (right == Right.CALL ? forward : strike) - lesser);
    }

    double probability(Right right, double strike) {
        if (isLognormal(strike)) {
            return lognormal().probability(right, strike);
        }
        double above = Math.sqrt(forward / strike) * integral(strike, u -> new Complex(0.5, u));
        return right == Right.CALL ? above : 1 - above;
    }

    private boolean isLognormal(double strike) {
        return strike == 0 || model.xi() < QUIET || model.variance(years) <= 0;
    }

    private Black lognormal() {
        return new Black(forward, Math.sqrt(Math.max(0, model.variance(years))));
    }

    /** NaN if the integrand does not die away. */
    private double integral(double strike, DoubleFunction<Complex> divisor) {
        double moneyness = Math.log(forward / strike);
        double widest = 2 / (Math.abs(moneyness) + Math.sqrt(model.variance(years)));
        double sum = 0;
        double from = 0;
        for (int panel = 0; panel < MOST_PANELS; panel++) {
            double start = from;
            double half = Math.min(widest, 0.5 + from) / 2;
            sum += half
                    * RULE.integrate(x -> {
                        double u = start + half * (1 + x);
                        Complex exponent = logCharacteristic(u).add(new Complex(0, u * moneyness));
                        return exponent.exp().divide(divisor.apply(u)).getReal();
                    });
            from += 2 * half;
            if (Math.exp(logCharacteristic(from).getReal())
                            / divisor.apply(from).norm()
                            * from
                    < 1e-14) {
                return sum / Math.PI;
            }
        }
        return Double.NaN;
    }

    /** That of the log of the price over the forward, at u - i/2. */
    private Complex logCharacteristic(double u) {
        double square = model.xi() * model.xi();
        var pull = new Complex(model.kappa() - model.rho() * model.xi() / 2, -model.rho() * model.xi() * u);
        Complex root = pull.multiply(pull).add(square * (u * u + 0.25)).sqrt();
        // (pull - root) / xi^2, without the cancellation.
        Complex limit = new Complex(-(u * u + 0.25)).divide(pull.add(root));
        Complex ratio = limit.multiply(square).divide(pull.add(root));
        Complex decay = root.multiply(-years).exp();
        Complex spent = Complex.ONE.subtract(decay);
        Complex ofVariance = limit.multiply(spent).divide(Complex.ONE.subtract(ratio.multiply(decay)));
        Complex small = ratio.multiply(spent).divide(Complex.ONE.subtract(ratio));
        Complex log = small.norm() < 1e-6
                ? small.subtract(small.multiply(small).divide(2))
                : small.add(1).log();
        return limit.multiply(years)
                .subtract(log.multiply(2 / square))
                .multiply(model.kappa() * model.theta())
                .add(ofVariance.multiply(model.v0()));
    }
}
