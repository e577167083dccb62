package org.azar.estimators.method;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Key;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.formula.FormulaModel;
import org.azar.rng.distribution.Tilts;
import org.jspecify.annotations.Nullable;

/** Exponential tilting: the densities of some variables are multiplied by exp(theta x), and the paths weighted to match. */
public record Tilt(
        @Key("The variable to tilt, or a list of them. Their parameters must be constants.")
        List<String> variable,

        @Key("The mean that the tilt gives the variable, or their sum.") @Nullable
        Double mean,

        @Key("The tilt itself, in place of mean.") @Nullable Double theta)
        implements Method {

    public Tilt {
        variable = List.copyOf(new LinkedHashSet<>(variable));
        if (variable.isEmpty() || (mean == null) == (theta == null)) {
            throw new IllegalArgumentException("a tilt takes a variable, and either mean or theta");
        }
    }

    /** The tilt that gives the sum of the variables this mean. */
    public static Tilt toMean(double mean, String... variables) {
        return new Tilt(List.of(variables), mean, null);
    }

    @Override
    public String name() {
        return "tilt";
    }

    @Override
    public Stage stage() {
        return Stage.PROPOSAL;
    }

    @Override
    public Plan apply(Plan plan) {
        FormulaModel original = FormulaModel.of(plan.model());
        List<Distribution> distributions = variable.stream()
                .map(name -> Variables.fixedDistribution(this, original, name))
                .toList();
        String logWeight = Variables.logWeight(this, plan);
        try {
            double tilt = theta != null ? theta : Tilts.toMean(distributions, requireNonNull(mean));
            FormulaModel model = original;
            for (String name : variable) {
                model = model.tilting(name, tilt, logWeight);
            }
            return Variables.weighted(plan, model, logWeight, Weighting.PLAIN);
        } catch (IllegalArgumentException misfit) {
            throw refusal("cannot tilt " + Wording.allOf(variable) + ": " + misfit.getMessage());
        }
    }
}
