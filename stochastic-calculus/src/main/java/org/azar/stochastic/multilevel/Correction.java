package org.azar.stochastic.multilevel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.formula.FormulaModel;
import org.azar.formula.Questions;
import org.azar.rng.Columns;

/** Outputs on a grid less the same outputs on one of half as many steps, on the same Brownian path. */
final class Correction implements Model {
    private static final String FINE = " (fine)";
    private static final String COARSE = " (coarse)";

    private final List<String> columns;
    private final FormulaModel both;

    /** Both must build their paths by a bridge, which makes the coarse path's coordinates the first of the fine one's. */
    Correction(Questions fine, Questions coarse) {
        columns = fine.model().columns();
        Map<String, FormulaModel> models = new LinkedHashMap<>();
        models.put(FINE, fine.model());
        models.put(COARSE, coarse.model());
        both = FormulaModel.joint(models);
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean isConstant(String column) {
        return both.isConstant(column + FINE);
    }

    @Override
    public Evaluator evaluator() {
        Evaluator inner = both.evaluator();
        double[][] values = new double[2 * columns.size()][Draws.CAPACITY];
        return new Evaluator() {
            @Override
            public void evaluate(Draws draws, double[][] out) {
                inner.evaluate(draws, values);
                for (int i = 0; i < out.length; i++) {
                    Columns.subtract(values[i], values[out.length + i], out[i], draws.size());
                }
            }

            @Override
            public Optional<String> explain(Supplier<Draws> replay, int path, String column) {
                inner.evaluate(replay.get(), values);
                String side = Double.isFinite(values[columns.indexOf(column)][path]) ? COARSE : FINE;
                return inner.explain(replay, path, column + side);
            }
        };
    }
}
