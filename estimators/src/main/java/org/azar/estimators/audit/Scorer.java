package org.azar.estimators.audit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.estimators.design.MixtureProposal;
import org.azar.estimators.design.Scores;
import org.azar.estimators.pilot.Inputs;

/** A model as a function of the normal scores of its inputs. It belongs to one thread. */
final class Scorer {
    private final Model model;
    private final Model.Evaluator evaluator;
    private final Inputs inputs;
    private final Scores scores;
    private final double[][] columns;
    private final Pilot pilot;
    private final RandomSource random;

    Scorer(Model model, Pilot pilot) {
        this.model = model;
        this.pilot = pilot;
        evaluator = model.evaluator();
        inputs = Inputs.of(model);
        scores = new Scores(inputs.dimension());
        columns = new double[model.columns().size()][Draws.CAPACITY];
        random = pilot.newStream();
    }

    /** Another scorer, for a model that takes the same coordinates. */
    Scorer on(Model other) {
        return new Scorer(other, pilot);
    }

    Inputs inputs() {
        return inputs;
    }

    int dimension() {
        return inputs.dimension();
    }

    RandomSource random() {
        return random;
    }

    boolean stopRequested() {
        return pilot.stopRequested();
    }

    /** A column for each coordinate, for the caller to fill. */
    double[][] scores() {
        return scores.columns();
    }

    double[] column(String name) {
        return columns[model.columns().indexOf(name)];
    }

    void put(int path, double[] point) {
        for (int i = 0; i < point.length; i++) {
            scores()[i][path] = point[i];
        }
    }

    double[] point(int path) {
        double[] point = new double[dimension()];
        Arrays.setAll(point, i -> scores()[i][path]);
        return point;
    }

    /** Far from its usual inputs a model may fail, which is no fault of the user's. Every column is then NaN. */
    void evaluate(int size) {
        pilot.spend(size);
        scores.clip(size);
        scores.rewind(size, random);
        try {
            evaluator.evaluate(scores, columns);
        } catch (RuntimeException failure) {
            Stream.of(columns).forEach(column -> Arrays.fill(column, Double.NaN));
        }
    }

    /** Evaluates a full batch from a proposal, and writes the log of each path's likelihood ratio. */
    void sample(MixtureProposal.Sampler proposal, double[] logWeights) {
        proposal.sample(Draws.of(random, Draws.CAPACITY), scores());
        proposal.logWeights(scores(), logWeights, Draws.CAPACITY);
        evaluate(Draws.CAPACITY);
    }
}
