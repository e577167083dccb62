package org.azar.finance.option;

import org.azar.api.input.Source;
import org.azar.formula.Scope;

/**
 * Pays a formula at maturity. It may use the assets' prices by their names, and functions of their paths such as
 * {@code path_max} and {@code path_average}.
 *
 * @param scope the constants that the formula may use
 */
public record CustomOption(Source payoff, double maturity, Scope scope) implements Contract {
    public CustomOption {
        Terms.check(0, maturity);
    }

    /** A payoff in the assets' names, or {@code s}, and the functions of the path. The maturity is in years. */
    public static CustomOption of(String payoff, double maturity) {
        return new CustomOption(Source.of(payoff), maturity, Scope.standard());
    }
}
