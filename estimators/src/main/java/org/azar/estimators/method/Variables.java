package org.azar.estimators.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.azar.api.distribution.Distribution;
import org.azar.api.method.Control;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.formula.FormulaModel;

/** What the methods that act on named variables share. */
final class Variables {

    private Variables() {}

    static Distribution fixedDistribution(Method method, FormulaModel model, String variable) {
        try {
            return model.law(variable)
                    .orElseThrow(() -> method.refusal("the parameters of " + variable + " must be constants"));
        } catch (IllegalArgumentException misfit) {
            throw method.refusal(String.valueOf(misfit.getMessage()));
        }
    }

    /** The column to which a method adds its log likelihood ratio: that of an earlier method, or else a new one. */
    static String logWeight(Method method, Plan plan) {
        Optional<String> earlier = plan.outputs().values().stream()
                .flatMap(output -> output.logWeight().stream())
                .findFirst();
        if (earlier.isPresent() && plan.weighting() == Weighting.NONE) {
            throw method.refusal("some outputs have weights of their own, which it would replace");
        }
        return earlier.orElseGet(() -> FormulaModel.of(plan.model()).unusedName("the log of the weight"));
    }

    /** The plan on a model that draws from proposals, with every output and control weighted. */
    static Plan weighted(Plan plan, FormulaModel proposing, String logWeight, Weighting weighting) {
        Map<String, Output> outputs = new LinkedHashMap<>(plan.outputs());
        outputs.replaceAll((name, output) -> output.weighted(logWeight));
        List<Control> controls = new ArrayList<>(plan.controls());
        controls.replaceAll(own -> new Control(own.name(), own.output().weighted(logWeight), own.mean()));
        boolean settled = plan.weighting() == Weighting.RATIO || plan.weighting() == Weighting.REGRESSION;
        return plan.with(proposing)
                .with(settled ? plan.weighting() : weighting)
                .withOutputs(outputs)
                .withControls(controls);
    }
}
