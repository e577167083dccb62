package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;

import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Family;
import org.azar.rng.Coordinates;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.numeric.Workspace;

/** The triangular distribution, drawn by inversion. */
public final class Triangular extends CommonsDistribution {
    /** On the unit interval. */
    private final double mode;

    private Triangular(double mode) {
        super(TriangularDistribution.of(0, mode, 1), true);
        this.mode = mode;
    }

    public static Distribution of(double min, double mode, double max) {
        Reparameterisations.checkOrder("min", min, "mode", mode);
        Reparameterisations.checkOrder("mode", mode, "max", max);
        return min == max
                ? new PointMass(min)
                : LocationScale.of(new Triangular((mode - min) / (max - min)), min, max - min);
    }

    public static Family family() {
        return Family.of(
                "triangular",
                "A three-point estimate with straight sides.",
                "triangular(min = 2, mode = 3, max = 8)",
                Form.of(number("min", REAL), number("mode", REAL), number("max", REAL), Triangular::of)
                        .withColumnSampler(Triangular::sampleEach));
    }

    private static void sampleEach(Draws draws, double[][] points, double[] column) {
        double[] above = Workspace.own().first();
        Coordinates.levels(draws, column, above);
        for (int i = 0; i < draws.size(); i++) {
            double rise = points[1][i] - points[0][i];
            double fall = points[2][i] - points[1][i];
            double width = rise >= 0 && fall >= 0 ? rise + fall : Double.NaN;
            column[i] = column[i] * width < rise
                    ? points[0][i] + Math.sqrt(column[i] * width * rise)
                    : points[2][i] - Math.sqrt(above[i] * width * fall);
        }
    }

    // Past the mode the usual forms subtract from 1, which loses the lower tail if the mode is near 0.
    @Override
    public double cdf(double x) {
        return x > mode && x < 1 ? mode + (x - mode) * (2 - x - mode) / (1 - mode) : super.cdf(x);
    }

    @Override
    public double inverseCdf(double p) {
        return p > mode && p < 1 ? (p + mode - p * mode) / (1 + Math.sqrt((1 - p) * (1 - mode))) : super.inverseCdf(p);
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return retention >= mode
                ? survival(retention) * (1 - retention) / 3
                : mean() - retention + cdf(retention) * retention / 3;
    }

    @Override
    public Sampler sampler() {
        return Workspace.fixing(Triangular::sampleEach, 0, mode, 1);
    }
}
