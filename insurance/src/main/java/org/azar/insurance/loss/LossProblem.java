package org.azar.insurance.loss;

import java.util.LinkedHashMap;
import java.util.Map;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.formula.FormulaModel;
import org.azar.formula.Questions;
import org.azar.insurance.account.Response;
import org.azar.insurance.year.YearModel;

/** A model of the year, with the questions that are asked of it.  */
record LossProblem(YearModel years, Questions questions) {

    LossProblem with(YearModel other) {
        return new LossProblem(other, questions);
    }

    /** A response for each output, by name. */
    Map<String, Response> responses() {
        Map<String, Response> responses = new LinkedHashMap<>();
        Map<String, Output> outputs = questions.outputs();
        outputs.forEach((name, output) -> responses.put(name, new Response(years.account(), questions, output)));
        return responses;
    }

    /** A plan with the questions asked of this model, and weighted if it needs that. */
    Plan in(Plan plan) {
        FormulaModel model = questions.on(years).model();
        if (!years.isWeighted()) {
            return plan.with(model);
        }
        String weight = model.unusedName("(log weight)");
        Map<String, Output> outputs = new LinkedHashMap<>(questions.outputs());
        outputs.replaceAll((name, output) -> output.weighted(weight));
        return plan.with(model.with(weight, model.scope().variable(YearModel.LOG_WEIGHT)))
                .withOutputs(outputs)
                .with(Weighting.PLAIN);
    }
}
