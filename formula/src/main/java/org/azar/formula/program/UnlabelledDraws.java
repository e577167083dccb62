package org.azar.formula.program;

import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;

/** The draws of a nested model, whose own names for its variables must not be taken for the formulas'. */
record UnlabelledDraws(Draws draws) implements Draws {
    @Override
    public int size() {
        return draws.size();
    }

    @Override
    public void uniform(double[] column) {
        draws.uniform(column);
    }

    @Override
    public void normal(double[] column) {
        draws.normal(column);
    }

    @Override
    public RandomSource side() {
        return draws.side();
    }

    @Override
    public Mapping mapping() {
        return draws.mapping();
    }
}
