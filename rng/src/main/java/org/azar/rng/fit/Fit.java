package org.azar.rng.fit;

import java.util.List;
import java.util.stream.Collectors;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Wording;

/**
 * The member of a family under which some observations are likeliest. Get one from {@link FitFamily#fit}.
 *
 * @param parameters named as formulas name them
 */
public record Fit(
        FitFamily family,
        List<Parameter> parameters,
        Distribution distribution,
        double logLikelihood,
        Goodness goodness) {
    /** A fitted parameter. Its standard error is NaN if the likelihood has no peak inside the family. */
    public record Parameter(String name, double value, double stdError) {}

    public Fit {
        parameters = List.copyOf(parameters);
    }

    /** Akaike's information criterion. The lower, the better. */
    public double aic() {
        return 2 * (parameters.size() - logLikelihood);
    }

    /** Whether the likelihood has its peak inside the family, rather than at or towards an edge. */
    public boolean isInterior() {
        return parameters.stream().allMatch(parameter -> Double.isFinite(parameter.stdError()));
    }

    /** The distribution as a call to paste into a formula, with enough digits that rounding is lost in the standard errors. */
    public String formula() {
        return parameters.stream()
                .map(parameter -> parameter.name() + " = " + written(parameter))
                .collect(Collectors.joining(", ", family.id() + "(", ")"));
    }

    private static String written(Parameter parameter) {
        String brief = Wording.number(parameter.value());
        boolean close = Math.abs(Double.parseDouble(brief) - parameter.value()) <= parameter.stdError() / 100;
        return close ? brief : Double.toString(parameter.value());
    }
}
