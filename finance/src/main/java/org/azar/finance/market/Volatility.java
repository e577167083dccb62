package org.azar.finance.market;

import org.azar.api.distribution.Domain;

/** How an asset's price varies. Constructors throw {@link IllegalArgumentException}, naming the parameter. */
public sealed interface Volatility {
    /** Today's volatility per root year: 0.2 is 20%. */
    double today();

    /** The same model, with another volatility today. */
    Volatility startingAt(double today);

    /** The expected variance of the log price over so many years. */
    double variance(double years);

    /** That of Black and Scholes. */
    record Constant(double today) implements Volatility {
        public Constant {
            Domain.NON_NEGATIVE.check("volatility", today);
        }

        @Override
        public Volatility startingAt(double other) {
            return new Constant(other);
        }

        @Override
        public double variance(double years) {
            return today * today * years;
        }
    }

    /** Heston's (1993): the variance starts at v0 and follows dv = kappa (theta - v) dt + xi sqrt(v) dW, whose correlation with the price is rho. */
    record Heston(double v0, double kappa, double theta, double xi, double rho) implements Volatility {
        public Heston {
            Domain.NON_NEGATIVE.check("v0", v0);
            Domain.NON_NEGATIVE.check("kappa", kappa);
            Domain.NON_NEGATIVE.check("theta", theta);
            Domain.NON_NEGATIVE.check("xi", xi);
            new Domain(-1, 1, false, "between -1 and 1").check("rho", rho);
        }

        @Override
        public double today() {
            return Math.sqrt(v0);
        }

        @Override
        public Volatility startingAt(double today) {
            return new Heston(today * today, kappa, theta, xi, rho);
        }

        @Override
        public double variance(double years) {
            return theta * years + (v0 - theta) * (kappa == 0 ? years : -Math.expm1(-kappa * years) / kappa);
        }
    }
}
