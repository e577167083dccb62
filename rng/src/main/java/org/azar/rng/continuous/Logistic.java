package org.azar.rng.continuous;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.azar.rng.numeric.Logs;
import org.azar.rng.numeric.Workspace;

/** The logistic distribution, drawn by inversion. */
public final class Logistic extends CommonsDistribution {
    private static final Logistic STANDARD = new Logistic();

    private Logistic() {
        super(LogisticDistribution.of(0, 1), true);
    }

    public static Distribution of(double location, double scale) {
        return LocationScale.checked(STANDARD, location, scale);
    }

    public static Family family() {
        return Family.of(
                "logistic",
                "A bell with exponential tails.",
                "logistic(location = 0, scale = 1)",
                Reparameterisations.locationAndScale(Logistic::of, Logistic::sampleStandard));
    }

    private static void sampleStandard(Draws draws, double[] column) {
        double[] above = Workspace.own().first();
        Coordinates.levels(draws, column, above);
        Columns.divide(column, above, column, draws.size());
        ColumnMath.log(column, column, draws.size());
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return Logs.sum(0, -retention);
    }

    @Override
    public Tail lowerTail() {
        return new Tail.Light(1);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Light(1);
    }

    @Override
    protected double finiteCumulant(double theta) {
        return LogBeta.value(1 - theta, 1 + theta);
    }

    @Override
    public Sampler sampler() {
        return Logistic::sampleStandard;
    }
}
