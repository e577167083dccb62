package org.azar.estimators;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Wording;
import org.azar.api.method.Control;
import org.azar.api.method.Difference;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.api.result.Warning;
import org.azar.estimators.design.Independent;
import org.azar.estimators.pilot.Plans;
import org.azar.formula.FormulaModel;

/** Sets the plans of a simulation and its variants side by side in one, on common random numbers. */
final class JointPlan {
    private JointPlan() {}

    /** What a variant's output or column is called in the joint plan. */
    static String label(String name, String variant) {
        return name + " in " + variant;
    }

    /** What the change of an output is called there. */
    static String difference(String output, String variant) {
        return "the change of " + label(output, variant);
    }

    /** Each list is what the methods that change the model made of one simulation. */
    static List<Plan> of(List<Plan> own, Map<String, List<Plan>> variants) {
        if (variants.isEmpty()) {
            return own;
        }
        Plan base = single(own);
        Map<String, FormulaModel> models = new LinkedHashMap<>(Map.of("", FormulaModel.of(base.model())));
        Map<String, Output> outputs = new LinkedHashMap<>(base.outputs());
        Map<String, Difference> differences = new LinkedHashMap<>();
        List<Control> controls = new ArrayList<>(base.controls());
        Set<String> taken = new HashSet<>(outputs.keySet());
        Plan joint = base;
        for (Map.Entry<String, List<Plan>> variant : variants.entrySet()) {
            Plan plan = single(variant.getValue());
            UnaryOperator<String> label = name -> label(name, variant.getKey());
            models.put(label.apply(""), FormulaModel.of(plan.model()));
            plan.outputs().forEach((name, output) -> {
                claim(taken, label.apply(name), variant.getKey());
                outputs.put(label.apply(name), renamed(output, label));
                if (base.outputs().containsKey(name)) {
                    claim(taken, difference(name, variant.getKey()), variant.getKey());
                    differences.put(difference(name, variant.getKey()), new Difference(label.apply(name), name));
                }
            });
            for (Control each : plan.controls()) {
                Output output = renamed(each.output(), label);
                controls.add(new Control(label.apply(each.name()), output, each.mean(), each.tolerance()));
            }
            // Plain weighting suits any likelihood ratios, and some suit no other.
            if (plan.weighting() != Weighting.NONE && joint.weighting() != Weighting.PLAIN) {
                joint = joint.with(plan.weighting());
            }
            for (Warning warning : plan.warnings()) {
                joint = joint.withWarning(warning.inVariant(variant.getKey()));
            }
            for (Map.Entry<String, DoubleUnaryOperator> baseline :
                    plan.baselines().entrySet()) {
                joint = joint.withBaseline(label.apply(baseline.getKey()), baseline.getValue());
            }
        }
        return List.of(joint.with(InvalidInputException.at(KeyPath.of("variants"), () -> FormulaModel.joint(models)))
                .withOutputs(outputs)
                .withDifferences(differences)
                .withControls(controls));
    }

    private static void claim(Set<String> taken, String label, String variant) {
        if (!taken.add(label)) {
            throw new InvalidInputException(
                    KeyPath.of("variants", variant),
                    "two estimates would be called " + Wording.quote(label) + "; rename one");
        }
    }

    private static Plan single(List<Plan> plans) {
        if (plans.size() > 1 || !plans.get(0).design().equals(Independent.CRUDE)) {
            throw new InvalidInputException(
                    Planner.METHOD,
                    Plans.methodsOf(plans)
                            + " was chosen for one variant alone; name the method, so that all can share it");
        }
        return plans.get(0);
    }

    private static Output renamed(Output output, UnaryOperator<String> label) {
        return new Output(
                output.statistic(),
                label.apply(output.column()),
                output.condition().map(label),
                output.logWeight().map(label));
    }
}
