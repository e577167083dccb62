package org.azar.ml.minimize;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Source;
import org.azar.api.model.Draws;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.Problem;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.formula.Scope;
import org.azar.ml.optimizer.Optimizers;
import org.azar.ml.optimizer.Stepping;

/**
 * Minimises the mean of a formula over its parameters, by the method of Robbins and Monro on its pathwise gradient. Without a learning
 * rate, short descents first find each parameter's scale. It is immutable.
 *
 * @param scope the constants
 * @param objective as {@code mean(cost)}
 * @param maximize whether to seek the greatest mean instead
 * @param iterations the steps of the descent
 * @param batchSize the paths behind each step's gradient, at most 512
 */
public record Minimization(
        Scope scope,
        List<Decision> decisions,
        Map<String, Source> variables,
        Source objective,
        boolean maximize,
        Stepping stepping,
        long iterations,
        int batchSize)
        implements Problem {
    /** A parameter, with its start and bounds, which may be infinite. */
    public record Decision(String name, double start, double min, double max) {
        public Decision {
            new Domain(min, max, false, "between min and max")
                    .check("the start", Domain.REAL.check("the start", start));
        }

        /** A parameter with no bounds. */
        public static Decision of(String name, double start) {
            return new Decision(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    public Minimization {
        decisions = List.copyOf(decisions);
        Domain.POSITIVE.check("the number of parameters", decisions.size());
        new Domain(1, 1e12, true, "from 1 to 1e12").check("iterations", (double) iterations);
        new Domain(1, Draws.CAPACITY, true, "from 1 to " + Draws.CAPACITY).check("batch_size", batchSize);
    }

    /** The least mean of a formula that may draw from distributions, by averaged Adam. */
    public static Minimization of(String formula, Decision... decisions) {
        var adam = new Stepping(Optimizers.adam(0.9, 0.999), OptionalDouble.empty(), Stepping.Schedule.COSINE, true);
        Source mean = Source.of("mean(" + formula + ")");
        return new Minimization(Scope.standard(), List.of(decisions), Map.of(), mean, false, adam, 5000, 256);
    }

    /** The value at which a run left one of the parameters. */
    public static double optimum(Result result, String parameter) {
        return result.number("parameters", parameter);
    }

    /** The mean of the formula there, from fresh samples. */
    public static Estimate objective(Result result) {
        return result.estimate(Objective.NAME);
    }

    /** The factor that makes the objective one to minimise. */
    double sign() {
        return maximize ? -1 : 1;
    }

    /** The result has the value {@code parameters}, and the estimate {@code objective}, to which the settings apply. */
    @Override
    public Job job(RunSettings settings, RunControl control) {
        var formulas = new Objective(this);
        formulas.at(decisions.stream().mapToDouble(Decision::start).toArray())
                .settings(settings)
                .check();
        return () -> new RobbinsMonro(this, formulas, settings.withSeed(settings.seedOrFresh()), control).run();
    }
}
