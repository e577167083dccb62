package org.azar.finance.risk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.finance.loss.Book;
import org.azar.finance.quadratic.Quadratic;
import org.azar.finance.quadratic.TiltMixture;
import org.azar.formula.FormulaModel;
import org.azar.formula.Questions;

/** A book under a proposal for its factors, with the questions that are asked of it. */
record LossModel(Book book, Questions questions, TiltMixture proposal) implements Model {
    static final String LOSS = "loss";
    static final String DELTA_GAMMA = "delta_gamma_loss";
    static final String LOG_WEIGHT = "log_weight";

    /** The names that outputs may use. */
    static final List<String> COLUMNS = List.of(LOSS, "delta_loss", DELTA_GAMMA, LOG_WEIGHT);

    static LossModel of(Book book, Questions questions) {
        return new LossModel(book, questions, TiltMixture.plain(book.deltaGamma(), 1));
    }

    LossModel under(TiltMixture other) {
        return new LossModel(book, questions, other);
    }

    /** A plan with the questions asked of this model, and weighted if it needs that. */
    Plan in(Plan plan) {
        FormulaModel model = questions.on(this).model();
        if (!proposal.isWeighted()) {
            return plan.with(model);
        }
        Map<String, Output> outputs = new LinkedHashMap<>(questions.outputs());
        outputs.replaceAll((name, output) -> weighted(output));
        return plan.with(model.with(weightColumn(), model.scope().variable(LOG_WEIGHT)))
                .withOutputs(outputs)
                .with(Weighting.PLAIN);
    }

    private String weightColumn() {
        return questions.model().unusedName("(log weight)");
    }

    Output weighted(Output output) {
        return proposal.isWeighted() ? output.weighted(weightColumn()) : output;
    }

    @Override
    public List<String> columns() {
        return COLUMNS;
    }

    @Override
    public boolean isConstant(String column) {
        return book.isRiskless();
    }

    @Override
    public Evaluator evaluator() {
        TiltMixture.Sampler sampler = proposal.sampler();
        Book.Valuer valuer = book.new Valuer();
        Quadratic delta = book.deltaGamma().linear();
        double[][] factors = new double[delta.factors()][Draws.CAPACITY];
        return (draws, columns) -> {
            sampler.sample(draws, factors, columns[3]);
            valuer.losses(factors, columns[0], draws.size());
            delta.evaluate(factors, columns[1], draws.size());
            book.deltaGamma().evaluate(factors, columns[2], draws.size());
        };
    }
}
