package org.azar.estimators.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Key;
import org.azar.api.method.Control;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.model.Output;
import org.azar.estimators.pilot.Inputs;
import org.azar.estimators.pilot.Sample;
import org.azar.formula.FormulaModel;

/**
 * Draws plain samples, and afterwards corrects for how many fell in each stratum of a variable. The correction is a
 * control: each output's mean within the strata, as a pilot finds it.
 */
public record PostStratified(
        @Key("A variable that is one call of a distribution with constant parameters.")
        String variable,

        @Key(value = "The number of strata, of equal probability as far as the distribution allows.", byDefault = "20")
        int strata)
        implements Method {
    private static final int MOST_STRATA = 10_000;
    private static final int PILOT_PER_STRATUM = 100;

    public PostStratified {
        Stratified.checkStrata(strata, MOST_STRATA);
    }

    @Override
    public String name() {
        return "post-stratified";
    }

    @Override
    public Stage stage() {
        return Stage.CONTROLS;
    }

    @Override
    public Plan apply(Plan plan) {
        Variables.fixedDistribution(this, FormulaModel.of(plan.model()), variable);
        return plan;
    }

    @Override
    public List<Plan> tune(Plan plan, Pilot pilot) {
        FormulaModel model = FormulaModel.of(plan.model());
        Distribution distribution = Variables.fixedDistribution(this, model, variable);
        double[] edges = IntStream.range(1, strata)
                .mapToDouble(i -> distribution.inverseCdf((double) i / strata) + 0.0)
                .distinct()
                .toArray();
        DoubleUnaryOperator stratumOf = x -> {
            int found = Arrays.binarySearch(edges, x + 0.0);
            return found < 0 ? -found - 1 : found;
        };
        String stratum = model.unusedName("stratum");
        FormulaModel labelled = model.with(stratum, variable, stratumOf);
        var sample = new Sample(
                labelled, Inputs.of(labelled).dimension(), Math.max(4096, PILOT_PER_STRATUM * strata), pilot);
        double[] labels = sample.column(stratum);
        List<Control> controls = new ArrayList<>(plan.controls());
        for (Output output : plan.outputs().values()) {
            double[] means =
                    meansWithin(path -> (int) labels[path], sample.terms(output), new double[edges.length + 1]);
            double mean = IntStream.range(0, means.length)
                    .mapToDouble(k -> means[k]
                            * ((k < edges.length ? distribution.cdf(edges[k]) : 1)
                                    - (k > 0 ? distribution.cdf(edges[k - 1]) : 0)))
                    .sum();
            String column = model.unusedName("control " + (controls.size() + 1));
            model = model.with(column, variable, x -> means[(int) stratumOf.applyAsDouble(x)]);
            controls.add(new Control("the strata of " + variable, Output.mean(column), mean));
        }
        return List.of(plan.with(model).withControls(controls));
    }

    /** The mean term of each stratum. It also counts their paths into the sizes. */
    static double[] meansWithin(IntUnaryOperator stratumOf, double[] terms, double[] sizes) {
        double[] means = new double[sizes.length];
        for (int path = 0; path < terms.length; path++) {
            int stratum = stratumOf.applyAsInt(path);
            means[stratum] += (terms[path] - means[stratum]) / ++sizes[stratum];
        }
        return means;
    }
}
