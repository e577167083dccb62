package org.azar.finance.portfolio;

import org.azar.api.distribution.Domain;
import org.azar.finance.option.EuropeanOption;

/** A holding in one asset of a market. A short one has a negative quantity. */
public sealed interface Position {
    String asset();

    double quantity();

    /** Units of the asset itself. */
    record Stock(String asset, double quantity) implements Position {
        public Stock {
            Domain.REAL.check("quantity", quantity);
        }
    }

    /** European options on it, which are valued by the formula of Black and Scholes at the asset's volatility. */
    record Option(String asset, double quantity, EuropeanOption terms) implements Position {
        public Option {
            Domain.REAL.check("quantity", quantity);
        }
    }
}
