package org.azar.formula.program;

import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;

/** The draws of a program that is known to draw nothing. */
record NoDraws(int size) implements Draws {

    @Override
    public void uniform(double[] column) {
        throw unexpected();
    }

    @Override
    public void normal(double[] column) {
        throw unexpected();
    }

    @Override
    public RandomSource side() {
        throw unexpected();
    }

    @Override
    public Mapping mapping() {
        return Mapping.ANY;
    }

    private static IllegalStateException unexpected() {
        return new IllegalStateException("a function asked for random numbers");
    }
}
