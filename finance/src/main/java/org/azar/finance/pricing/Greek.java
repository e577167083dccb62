package org.azar.finance.pricing;

import java.util.Locale;

/** A derivative of the price. With several assets, delta, gamma and vega are found for each, and named as {@code delta_a}. */
public enum Greek {
    /** In the spot. */
    DELTA,
    /** The second derivative in the spot. */
    GAMMA,
    /** In the volatility, per unit and not per point. Under Heston's model that is the root of v0. */
    VEGA,
    /** In the rate, per unit. */
    RHO,
    /** In time, per year that passes. */
    THETA;

    String output() {
        return name().toLowerCase(Locale.ROOT);
    }

    String output(String asset) {
        return output() + "_" + asset;
    }
}
