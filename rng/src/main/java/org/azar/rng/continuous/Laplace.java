package org.azar.rng.continuous;

import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.ColumnMath;
import org.azar.rng.Coordinates;
import org.azar.rng.numeric.Workspace;

/** The Laplace distribution, drawn by inversion. */
public final class Laplace extends CommonsDistribution {
    private static final Laplace STANDARD = new Laplace();

    private Laplace() {
        super(LaplaceDistribution.of(0, 1), true);
    }

    public static Distribution of(double location, double scale) {
        return LocationScale.checked(STANDARD, location, scale);
    }

    public static Family family() {
        return Family.of(
                "laplace",
                "Two exponential tails, back to back.",
                "laplace(location = 0, scale = 1)",
                Reparameterisations.locationAndScale(Laplace::of, Laplace::sampleStandard));
    }

    private static void sampleStandard(Draws draws, double[] column) {
        double[] below = Workspace.own().first();
        double[] above = Workspace.own().second();
        Coordinates.levels(draws, below, above);
        for (int i = 0; i < draws.size(); i++) {
            column[i] = Math.min(below[i], 0.5) / Math.min(above[i], 0.5);
        }
        ColumnMath.log(column, column, draws.size());
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return Math.max(-retention, 0) + Math.exp(-Math.abs(retention)) / 2;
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
        return -Math.log1p(-theta * theta);
    }

    @Override
    public Sampler sampler() {
        return Laplace::sampleStandard;
    }
}
