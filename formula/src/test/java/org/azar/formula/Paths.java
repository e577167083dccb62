package org.azar.formula;

import java.util.Map;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;

/** One batch of seeded draws, on which tests evaluate formulas. */
record Paths(RandomSource side, Mapping mapping) implements Draws {
    static Paths seeded() {
        return new Paths(RandomStream.of(1, 0), Mapping.ANY);
    }

    /** The values of a formula on the paths. */
    static double[] of(Scope scope, String formula) {
        double[][] columns = new double[1][CAPACITY];
        model(scope, formula).evaluator().evaluate(seeded(), columns);
        return columns[0];
    }

    static FormulaModel model(Scope scope, String formula) {
        return scope.ask(Map.of("y", "mean(" + formula + ")")).model();
    }

    @Override
    public int size() {
        return CAPACITY;
    }

    @Override
    public void uniform(double[] column) {
        side.uniforms(column, CAPACITY);
    }

    @Override
    public void normal(double[] column) {
        side.normals(column, CAPACITY);
    }
}
