package org.azar.finance.portfolio;

import org.azar.api.distribution.Domain;

/** The distribution of the prices' changes over a horizon. Under each, a change has mean 0 and the asset's volatility. */
public sealed interface Changes {
    Changes NORMAL = new Normal();
    Changes LOGNORMAL = new Lognormal();

    /** Normal changes, under which a price may fall below 0. Options are then worth their intrinsic value. */
    record Normal() implements Changes {}

    /** Normal changes of the log price. */
    record Lognormal() implements Changes {}

    /** Multivariate Student's t changes, scaled to the assets' volatilities, which needs over 2 degrees of freedom. */
    record StudentT(double df) implements Changes {
        public StudentT {
            new Domain(Math.nextUp(2.0), 1e6, false, "above 2, and at most 1e6").check("df", df);
        }
    }
}
