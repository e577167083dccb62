package org.azar.estimators.method;

import java.util.ArrayList;
import java.util.List;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Key;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.method.Control;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.model.Output;
import org.azar.formula.FormulaModel;

/** Corrects every output by its regression on quantities whose means are known. Collinear ones do no harm. */
public record ControlVariates(
        @Key(value = "The quantities whose means are known. Left out, the variables themselves.", byDefault = "[]")
        List<Known> controls)
        implements Method {
    private static final int MOST_VARIABLES = 50;

    /** A formula, and its mean. */
    public record Known(
            @Key("A formula in the variables.") Source value,

            @Key("Its exact mean, a number or a formula in constants.")
            Source mean) {
        /** A formula in the model's columns, and its exact mean. */
        public static Known of(String value, double mean) {
            return new Known(Source.of(value), Source.of(mean));
        }
    }

    public ControlVariates {
        controls = List.copyOf(controls);
    }

    /** With these controls; with none, the model's own variables. */
    public static ControlVariates of(Known... controls) {
        return new ControlVariates(List.of(controls));
    }

    @Override
    public String name() {
        return "control-variates";
    }

    @Override
    public Stage stage() {
        return Stage.CONTROLS;
    }

    @Override
    public Plan apply(Plan plan) {
        FormulaModel model = FormulaModel.of(plan.model());
        List<Control> all = new ArrayList<>(plan.controls());
        for (Known known : controls.isEmpty() ? variablesOf(model) : controls) {
            String column = model.unusedName("control " + (all.size() + 1));
            // A variable of a model in Java may have a name that no formula can spell.
            model = controls.isEmpty()
                    ? model.with(column, model.scope().variable(known.value.text()))
                    : model.with(column, known.value);
            double mean = model.scope().number(known.mean, Domain.REAL);
            all.add(new Control(Wording.quote(known.value.text()), Output.mean(column), mean));
        }
        return plan.with(model).withControls(all);
    }

    private List<Known> variablesOf(FormulaModel model) {
        List<Known> known = new ArrayList<>();
        for (String name : model.variables()) {
            Distribution own = model.law(name).orElse(null);
            if (own != null && known.size() < MOST_VARIABLES && Double.isFinite(own.variance())) {
                known.add(Known.of(name, own.mean()));
            }
        }
        if (known.isEmpty()) {
            throw refusal(
                    "no variable has a known mean and a finite variance; list controls as {value: ..., mean: ...}");
        }
        return known;
    }
}
