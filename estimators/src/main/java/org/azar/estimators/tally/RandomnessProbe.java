package org.azar.estimators.tally;

import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;

/** The draws of one path, which note whether a model takes any. One that takes none is exact, as when its only variable was integrated out. */
public final class RandomnessProbe implements Draws {
    private final Model model;
    private boolean probed;
    private boolean used;

    public RandomnessProbe(Model model) {
        this.model = model;
    }

    /** Whether a column of the model is sure to take one value on every path. */
    boolean isAbsentFrom(String column) {
        if (!probed) {
            probed = true;
            model.evaluator().evaluate(this, new double[model.columns().size()][CAPACITY]);
        }
        return !used || model.isConstant(column);
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public void uniform(double[] column) {
        used = true;
        column[0] = 0.5;
    }

    @Override
    public void normal(double[] column) {
        uniform(column);
    }

    @Override
    public RandomSource side() {
        used = true;
        return RandomStream.of(0, 0);
    }

    @Override
    public Mapping mapping() {
        return Mapping.INVERSION;
    }
}
