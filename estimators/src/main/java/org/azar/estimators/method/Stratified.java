package org.azar.estimators.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Key;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.model.Draws;
import org.azar.estimators.design.Strata;
import org.azar.estimators.design.StratumAllocation;
import org.azar.estimators.pilot.Inputs;
import org.azar.estimators.pilot.Sample;
import org.azar.formula.FormulaModel;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;
import org.jspecify.annotations.Nullable;

/**
 * Stratified sampling of one variable, or of a direction among the normal scores of the inputs. The strata have equal
 * probabilities. A replicate visits them all, and the error comes from the replicates.
 */
public record Stratified(
        @Key("The variable to stratify. With neither this nor direction, a pilot finds the direction.") @Nullable
        String variable,

        @Key(value = "For some variables, the coefficients of their normal scores.", byDefault = "{}")
        Map<String, Double> direction,

        @Key(value = "The number of strata.", byDefault = "100")
        int strata,

        @Key(value = "How the samples are shared among the strata.", byDefault = "proportional")
        Allocation allocation)
        implements Method {

    private static final int MOST_STRATA = 100_000;
    private static final int MOST_DIMENSIONS = 10_000;
    private static final int PILOT_PER_STRATUM = 50;

    /** The mean number of places that a stratum has in a replicate, which sets how finely Neyman's rule is followed. */
    private static final int PLACES_PER_STRATUM = 8;

    /** How samples are shared among strata. */
    public enum Allocation {
        /** Equally. */
        PROPORTIONAL,
        /** In proportion to the outputs' spread within each, as a pilot finds it. */
        NEYMAN
    }

    public Stratified {
        checkStrata(strata, allocation == Allocation.NEYMAN ? MOST_STRATA / 10 : MOST_STRATA);
        direction = Map.copyOf(direction);
        direction.forEach(Domain.REAL::check);
        if (!direction.isEmpty()
                && (variable != null || direction.values().stream().allMatch(part -> part == 0))) {
            throw new IllegalArgumentException(
                    "give either a variable, or a direction with a coefficient that is not 0");
        }
    }

    /** Stratifies one variable, in 2 to 100,000 strata, or 10,000 under Neyman's allocation. */
    public static Stratified on(String variable, int strata, Allocation allocation) {
        return new Stratified(variable, Map.of(), strata, allocation);
    }

    static void checkStrata(int strata, int most) {
        if (strata < 2 || strata > most) {
            throw new IllegalArgumentException("strata must be from 2 to " + Wording.count(most) + ", not " + strata);
        }
    }

    @Override
    public String name() {
        return "stratified";
    }

    @Override
    public Stage stage() {
        return Stage.STRATA;
    }

    @Override
    public Plan apply(Plan plan) {
        Inputs inputs = Inputs.of(plan.model());
        if (variable == null && (inputs.dimension() == 0 || inputs.dimension() > MOST_DIMENSIONS)) {
            throw refusal("a direction needs from 1 to " + Wording.count(MOST_DIMENSIONS) + " random inputs, not "
                    + inputs.dimension());
        }
        given(plan, inputs);
        return plan;
    }

    @Override
    public List<Plan> tune(Plan plan, Pilot pilot) {
        Inputs inputs = Inputs.of(plan.model());
        Optional<double[]> given = given(plan, inputs);
        if (given.isEmpty() && plan.hasLeadingCoordinate()) {
            given = Optional.of(firstAxis(inputs.dimension()));
        }
        boolean neyman = allocation == Allocation.NEYMAN;
        if (given.isPresent() && !neyman) {
            return List.of(plan.with(new Strata(plan.design(), StratumAllocation.proportional(strata), given.get())));
        }
        var sample = new Sample(
                plan.model(), inputs.dimension(), Math.max(4096, neyman ? PILOT_PER_STRATUM * strata : 0), pilot);
        List<double[]> terms =
                plan.outputs().values().stream().map(sample::terms).toList();
        double[] along = given.orElseGet(() -> steepest(sample, terms, inputs.dimension()));
        return List.of(plan.with(new Strata(
                plan.design(), neyman ? neyman(sample, terms, along) : StratumAllocation.proportional(strata), along)));
    }

    private Optional<double[]> given(Plan plan, Inputs inputs) {
        double[] vector = new double[inputs.dimension()];
        (variable == null ? direction : Map.of(variable, 1.0)).forEach((name, part) -> {
            if (name.isEmpty() || !inputs.names().contains(name)) {
                // A model of formulas also announces draws that are only parts of its variables.
                List<String> known = plan.model() instanceof FormulaModel || plan.model() instanceof FormulaModel.Backed
                        ? FormulaModel.of(plan.model()).variables()
                        : inputs.names().stream()
                                .filter(each -> !each.isEmpty())
                                .toList();
                throw refusal(Wording.quote(name)
                        + " must be a variable that the outputs use and that is one call of a distribution,"
                        + " free of any copula; " + Wording.hint(name, known));
            }
            vector[inputs.names().indexOf(name)] = part;
        });
        return unit(vector);
    }

    /** The sum of the outputs' linear trends, each turned to agree with those before it. */
    private static double[] steepest(Sample sample, List<double[]> terms, int dimension) {
        double[] sum = new double[dimension];
        for (double[] term : terms) {
            double[] trend = new double[dimension];
            sample.forEachBatch((scores, first) -> {
                double[] batch = Arrays.copyOfRange(term, first, first + Draws.CAPACITY);
                Arrays.setAll(trend, i -> trend[i] + Columns.dot(scores[i], 0, batch, 0, batch.length));
            });
            Columns.addScaled(trend, Columns.dot(trend, 0, sum, 0, dimension) < 0 ? -1 : 1, sum, dimension);
        }
        return unit(sum).orElseGet(() -> firstAxis(dimension));
    }

    private static double[] firstAxis(int dimension) {
        return IntStream.range(0, dimension).mapToDouble(i -> i == 0 ? 1 : 0).toArray();
    }

    /** Every stratum keeps a place, since a pilot may miss what varies in it. */
    private StratumAllocation neyman(Sample sample, List<double[]> terms, double[] along) {
        int[] stratumOf = new int[sample.size()];
        sample.forEachBatch((scores, first) -> {
            double[] score = new double[Draws.CAPACITY];
            IntStream.range(0, along.length).forEach(i -> Columns.addScaled(scores[i], along[i], score, score.length));
            IntStream.range(0, score.length)
                    .forEach(path -> stratumOf[first + path] =
                            Math.min(strata - 1, (int) (strata * StandardNormal.cdf(score[path]))));
        });
        double[] variances = new double[strata];
        for (double[] term : terms) {
            double[] sizes = new double[strata];
            double[] means = PostStratified.meansWithin(path -> stratumOf[path], term, sizes);
            for (int path = 0; path < term.length; path++) {
                int stratum = stratumOf[path];
                variances[stratum] += Math.pow(term[path] - means[stratum], 2) / sizes[stratum];
            }
        }
        double mean = DoubleStream.of(variances).map(Math::sqrt).average().orElseThrow();
        return new StratumAllocation(DoubleStream.of(variances)
                .mapToInt(variance -> (int) Math.max(1, Math.round(PLACES_PER_STRATUM * Math.sqrt(variance) / mean)))
                .toArray());
    }

    private static Optional<double[]> unit(double[] vector) {
        double length = DoubleStream.of(vector).reduce(0, Math::hypot);
        double[] scaled = DoubleStream.of(vector).map(part -> part / length).toArray();
        return length > 0 ? Optional.of(scaled) : Optional.empty();
    }
}
