package org.azar.estimators.rare;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.estimators.pilot.Sample;
import org.azar.formula.Event;
import org.azar.rng.Columns;

/** The paths that make an output, where those are too rare or too unequal for plain sampling. */
sealed interface RareSet {
    /** Fewer paths than this share of a pilot are rare. */
    double RARE = 0.01;

    /** The share below which a user who asks for search gets it. */
    double UNCOMMON = 0.45;

    /** The paths of an event, each worth its column's distance from the centre to some power. */
    record Within(Event event, String column, double centre, double power) implements RareSet {}

    /** The paths beyond the quantile that leaves a small probability on one side, which is 1 for above and -1 for below. */
    record Beyond(String column, double side, double probability, double power) implements RareSet {}

    /** Those of an output; none if plain samples serve it. */
    static List<RareSet> of(Output output, Sample sample, double rare) {
        String column = output.column();
        Statistic statistic = output.statistic();
        if (output.condition().isPresent()) {
            return conditional(output, output.condition().get(), sample, rare);
        }
        if (statistic instanceof Statistic.Quantile quantile) {
            double probability = Math.min(quantile.level(), 1 - quantile.level());
            return probability < rare
                    ? List.of(new Beyond(column, Math.signum(quantile.level() - 0.5), probability, 0))
                    : List.of();
        }
        if (statistic instanceof Statistic.ExpectedShortfall shortfall) {
            return 1 - shortfall.level() < rare ? List.of(new Beyond(column, 1, 1 - shortfall.level(), 1)) : List.of();
        }
        double centre = sample.quantile(column, 0.5);
        double power =
                statistic instanceof Statistic.Variance || statistic instanceof Statistic.StandardDeviation ? 2 : 1;
        double[] sizes = DoubleStream.of(sample.column(column))
                .map(x -> Math.pow(Math.abs(x - centre), power))
                .toArray();
        if (!Columns.allFinite(sizes, sizes.length)) {
            return List.of();
        }
        if (share(sizes, size -> size > 0) < rare) {
            Event above = new Event.Above(column, centre);
            Event below = new Event.Below(column, centre);
            Event event = statistic instanceof Statistic.Probability
                    ? (centre == 0 ? above : below)
                    : new Event.Any(List.of(above, below));
            return List.of(new Within(event, column, centre, power));
        }
        return PointCloud.effectiveSize(sizes) < rare * sizes.length
                ? List.of(new Within(new Event.All(List.of()), column, centre, power))
                : List.of();
    }

    /** A ratio needs the paths of its condition, and a probability those of both events together as well. */
    private static List<RareSet> conditional(Output output, String condition, Sample sample, double rare) {
        var given = new Within(new Event.Above(condition, 0), condition, 0, 0);
        double[] both = sample.column(condition).clone();
        if (!(output.statistic() instanceof Statistic.Probability)) {
            return share(both, flag -> flag == 1) < rare ? List.of(given) : List.of();
        }
        Columns.and(both, sample.column(output.column()), both, both.length);
        var joint =
                new Within(new Event.All(List.of(given.event, new Event.Above(output.column(), 0))), condition, 0, 0);
        return share(both, flag -> flag == 1) < rare ? List.of(given, joint) : List.of();
    }

    private static double share(double[] values, DoublePredicate test) {
        return (double) DoubleStream.of(values).filter(test).count() / values.length;
    }
}
