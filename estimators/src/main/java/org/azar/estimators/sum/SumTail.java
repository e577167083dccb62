package org.azar.estimators.sum;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Wording;
import org.azar.api.model.Model;
import org.azar.api.model.Statistic;
import org.azar.estimators.Simulation;
import org.azar.formula.Formula;
import org.azar.formula.Scope;

/**
 * The probability that a sum of independent terms of one distribution is strictly above one threshold or strictly below another. As a
 * model, its one column is the sum.
 *
 * <pre>{@code
 * Estimate p = SumTail.above(Distributions.exponentialWithMean(1), 100, 200)
 *         .simulation().seed(1).relativeError(0.01).run().estimate("probability");
 * }</pre>
 *
 * @param below minus infinity if there is no lower threshold
 * @param above infinity if there is no upper threshold
 */
public record SumTail(Distribution term, int terms, double below, double above) implements Model {
    /** The name of the one output. */
    public static final String OUTPUT = "probability";

    /** The longest sum. */
    public static final int MOST_TERMS = 1_000_000;

    /**
     * What large deviations say of one side, whose tail is light.
     *
     * @param tilt the theta under which the sum's mean is the threshold; 0 if the threshold is not beyond the mean
     * @param rate Cramer's rate function at the threshold per term; infinite if no sum reaches it
     */
    public record Deviation(double tilt, double rate) {}

    public SumTail {
        if (terms < 1 || terms > MOST_TERMS) {
            throw new IllegalArgumentException(
                    "terms must be from 1 to " + Wording.count(MOST_TERMS) + ", not " + terms);
        }
        if (!(below <= above) || (Double.isInfinite(below) && Double.isInfinite(above))) {
            throw new IllegalArgumentException("give a finite above or below, and no below that is over above");
        }
    }

    /** The probability that the sum is strictly above a threshold. */
    public static SumTail above(Distribution term, int terms, double threshold) {
        return new SumTail(term, terms, Double.NEGATIVE_INFINITY, threshold);
    }

    /** The probability that the sum is strictly below a threshold. */
    public static SumTail below(Distribution term, int terms, double threshold) {
        return new SumTail(term, terms, threshold, Double.POSITIVE_INFINITY);
    }

    /** A simulation of the output {@link #OUTPUT}, by {@link SumMethod.ByTail} until it is given another method. */
    public Simulation simulation() {
        Scope scope = Scope.standard().withColumnsOf(this);
        Formula sum = scope.variable("sum");
        Formula event = sides().stream()
                .map(side -> side.sign() > 0 ? sum.above(side.threshold()) : sum.below(side.threshold()))
                .reduce(Formula::or)
                .orElseThrow();
        return Simulation.of(scope.ask(Map.of()).with(OUTPUT, new Statistic.Probability(), event))
                .specialist(new SumSpecialist(this));
    }

    /** Empty if there is no upper threshold, or the upper tail is heavy. */
    public Optional<Deviation> upperDeviation() {
        return sides().stream().filter(side -> side.sign() > 0).findAny().flatMap(TailSide::deviation);
    }

    /** Empty if there is no lower threshold, or the lower tail is heavy. */
    public Optional<Deviation> lowerDeviation() {
        return sides().stream().filter(side -> side.sign() < 0).findAny().flatMap(TailSide::deviation);
    }

    /** Chernoff's upper bound on the probability, summed over the sides; 1 if a side's tail is heavy. */
    public double chernoffBound() {
        Stream<Double> rates = sides().stream()
                .map(side -> side.deviation().map(Deviation::rate).orElse(0.0));
        return Math.min(1, rates.mapToDouble(rate -> Math.exp(-terms * rate)).sum());
    }

    boolean isHeavy() {
        return sides().stream().anyMatch(TailSide::isHeavy);
    }

    List<TailSide> sides() {
        return Stream.of(new TailSide(term, terms, 1, above), new TailSide(term, terms, -1, below))
                .filter(side -> Double.isFinite(side.threshold()))
                .toList();
    }

    @Override
    public List<String> columns() {
        return List.of("sum");
    }

    @Override
    public Evaluator evaluator() {
        Summand sum = Summand.sumOf(term, terms);
        return (draws, columns) -> sum.fill(draws, columns[0]);
    }
}
