package org.azar.ml.minimize;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Sampling;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.api.run.Deadline;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.Simulation;
import org.azar.estimators.chart.Charts;
import org.azar.estimators.method.Crude;
import org.azar.ml.descent.OptimizerRun;
import org.azar.ml.optimizer.Optimizer;
import org.azar.ml.optimizer.Optimizers;
import org.azar.ml.optimizer.Stepping;
import org.azar.rng.Columns;
import org.azar.rng.RandomStream;

/** One run of a minimisation. The optimiser works on offsets from an origin, in units of each parameter's scale. */
final class RobbinsMonro {
    private static final int SCOUTING_STEPS = 300;
    private static final int FEWEST_SCOUTS = 5;
    private static final int MOST_SCOUTS = 40;

    /** The share of a parameter's scale by which the end is probed. */
    private static final double PROBE = 0.1;

    private static final int MOST_PROBED = 10;
    private static final Optimizer.Terrain TERRAIN = new Optimizer.Terrain(20, 1);

    private final Minimization problem;
    private final Objective objective;
    private final RunSettings settings;
    private final RunControl control;
    private final RandomSource random;
    private final double[] point;
    private final double[] scales;
    private final double[][] slopes;
    private final Model.Evaluator evaluator;
    private final List<double[]> path = new ArrayList<>();
    private final Deadline deadline;
    private long steps;

    RobbinsMonro(Minimization problem, Objective objective, RunSettings settings, RunControl control) {
        this.problem = problem;
        this.objective = objective;
        this.settings = settings;
        this.control = control;
        deadline = Deadline.of(settings, control);
        random = RandomStream.of(RandomStream.deriveSeed(requireNonNull(settings.seed()), -1), 0);
        point = problem.decisions().stream()
                .mapToDouble(Minimization.Decision::start)
                .toArray();
        scales = problem.decisions().stream().mapToDouble(this::firstScale).toArray();
        slopes = new double[point.length][Draws.CAPACITY];
        evaluator = objective.slopesAt(point);
    }

    private double firstScale(Minimization.Decision parameter) {
        double size = parameter.start() == 0 ? 1 : Math.abs(parameter.start());
        return isScaled() ? Math.min(size, Math.max(1e-300, parameter.max() - parameter.min())) : 1;
    }

    private boolean isScaled() {
        return problem.stepping().learningRate().isEmpty();
    }

    Result run() {
        boolean growing = isScaled();
        for (int scout = 0; isScaled() && (growing || scout < FEWEST_SCOUTS) && !deadline.hasPassed(); scout++) {
            if (scout == MOST_SCOUTS) {
                throw new RunFailedException(
                        "the objective keeps improving as the parameters grow, so it has no optimum; give them bounds");
            }
            growing = rescale(scout < FEWEST_SCOUTS);
        }
        descend(problem.stepping(), problem.iterations());
        boolean stopped = deadline.hasPassed();
        Result found = objective.at(point).settings(settings).run(control);
        Sampling run = found.sampling().orElseThrow();
        List<String> names =
                problem.decisions().stream().map(Minimization.Decision::name).toList();
        List<String> columns =
                Stream.concat(Stream.of("iteration"), names.stream()).toList();
        String method = problem.stepping().optimizer().name() + ", " + run.method();
        long evaluations = run.evaluations() + steps * problem.batchSize();
        Result.Builder result = found.toBuilder()
                .value("parameters", Value.Group.of(names, i -> Value.of(point[i])))
                .sampling(new Sampling(run.seed(), method, run.samples(), evaluations, run.confidence()))
                .table("path", Table.streamed(columns, path::stream))
                .charts(() -> IntStream.range(0, Math.min(point.length, Charts.MOST_SUBJECTS))
                        .mapToObj(this::chart)
                        .toList());
        if (stopped) {
            return result.status(deadline.status()).build();
        }
        List<String> unsettled = IntStream.range(0, Math.min(point.length, MOST_PROBED))
                .filter(this::canImprove)
                .mapToObj(names::get)
                .toList();
        if (!unsettled.isEmpty()) {
            String reason = "a move from the end still improves the objective. Raise iterations, change the"
                    + " learning_rate, or remove steps from the formula, which a gradient cannot see.";
            result.warning(new Warning("not-converged", Wording.allOf(unsettled) + ": " + reason));
        }
        return result.build();
    }

    private Chart chart(int parameter) {
        String name = problem.decisions().get(parameter).name();
        List<Point> points =
                path.stream().map(row -> Point.of(row[0], row[parameter + 1])).toList();
        return Plot.of("The descent of " + name, Axis.linear("iteration"), Axis.linear(name))
                .with(new Series(name, Series.Style.LINE, points));
    }

    /** A short descent. A parameter that went far gets a larger scale, and one that stayed a smaller. It says whether any grew. */
    private boolean rescale(boolean mayShrink) {
        double[] before = point.clone();
        descend(Stepping.of(Optimizers.adam(0.9, 0.999)).withLearningRate(0.03), SCOUTING_STEPS);
        boolean grew = false;
        for (int i = 0; i < point.length; i++) {
            double moved = Math.abs(point[i] - before[i]) / scales[i];
            scales[i] *= moved > 1.5 ? 4 : mayShrink && moved < 0.02 && scales[i] > Math.abs(point[i]) / 4 ? 0.25 : 1;
            grew |= moved > 1.5;
        }
        return grew;
    }

    private void descend(Stepping stepping, long count) {
        double[] origin = point.clone();
        double[] units = new double[point.length];
        Arrays.fill(units, 1);
        if (isScaled()) {
            evaluator.evaluate(Draws.of(random, Draws.CAPACITY), slopes);
            double[] sizes = Stream.of(slopes)
                    .mapToDouble(column -> Math.sqrt(Columns.dot(column, 0, column, 0, column.length) / column.length))
                    .toArray();
            // A gradient that is tiny at the origin is judged by how large it becomes nearby.
            IntStream.range(0, point.length).forEach(i -> point[i] = within(i, origin[i] + PROBE * scales[i]));
            evaluator.evaluate(Draws.of(random, Draws.CAPACITY), slopes);
            Arrays.setAll(
                    units,
                    i -> DoubleStream.of(sizes[i], Math.abs(Columns.sum(slopes[i], 0, Draws.CAPACITY)) / Draws.CAPACITY)
                            .filter(Double::isFinite)
                            .reduce(1e-300, Math::max));
            System.arraycopy(origin, 0, point, 0, point.length);
        }
        float[] offsets = new float[point.length];
        float[] gradient = new float[point.length];
        var descent = new OptimizerRun(stepping, offsets, count, TERRAIN, random);
        for (long step = 0; step < count && !deadline.hasPassed(); step++, steps++) {
            evaluator.evaluate(Draws.of(random, problem.batchSize()), slopes);
            for (int i = 0; i < point.length; i++) {
                gradient[i] = (float) (Columns.sum(slopes[i], 0, problem.batchSize()) / problem.batchSize() / units[i]);
            }
            checkFinite(gradient);
            descent.step(gradient, moved -> place(origin, moved));
            if (step % Math.max(1, count / 200) == 0) {
                path.add(DoubleStream.concat(DoubleStream.of((double) steps), DoubleStream.of(point))
                        .toArray());
            }
        }
        place(origin, descent.outcome());
    }

    private void checkFinite(float[] gradient) {
        for (int i = 0; i < gradient.length; i++) {
            if (!(Math.abs(gradient[i]) < 1e18)) {
                throw new RunFailedException(
                        "the gradient is not a usable number at %s = %s, so the descent has diverged or left the formula's domain; lower the learning_rate, or give bounds"
                                .formatted(problem.decisions().get(i).name(), Wording.number(point[i])));
            }
        }
    }

    private double within(int i, double value) {
        Minimization.Decision bounds = problem.decisions().get(i);
        return Math.max(bounds.min(), Math.min(bounds.max(), value));
    }

    /** Sets the point from offsets, and brings both within the bounds. */
    private void place(double[] origin, float[] offsets) {
        for (int i = 0; i < point.length; i++) {
            point[i] = within(i, origin[i] + scales[i] * offsets[i]);
            offsets[i] = (float) ((point[i] - origin[i]) / scales[i]);
        }
    }

    /** Whether a move either way is clearly better, on common random numbers. */
    private boolean canImprove(int i) {
        Simulation both =
                objective.at(point).method(new Crude()).seed(random.nextLong()).samples(8192);
        for (int way : new int[] {-1, 1}) {
            double[] moved = point.clone();
            moved[i] = within(
                    i, point[i] + way * PROBE * (isScaled() ? scales[i] / 2 : Math.max(1, Math.abs(point[i]) / 2)));
            both = both.variant("moved " + way, objective.at(moved));
        }
        try {
            return both.run(control).variants().values().stream()
                    .flatMap(variant -> variant.differences().values().stream())
                    .anyMatch(change -> problem.sign() * change.value() < -5 * change.stdError());
        } catch (RunFailedException outsideTheDomain) {
            return false;
        }
    }
}
