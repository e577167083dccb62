package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Parameter.number;
import static org.azar.rng.continuous.Reparameterisations.LOCATION;
import static org.azar.rng.continuous.Reparameterisations.MEAN;
import static org.azar.rng.continuous.Reparameterisations.SCALE;
import static org.azar.rng.continuous.Reparameterisations.SD;

import java.util.function.Function;
import org.apache.commons.statistics.distribution.TDistribution;
import org.azar.api.distribution.Arguments;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Parameter;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.Columns;
import org.azar.rng.numeric.Variates;
import org.azar.rng.numeric.Workspace;

/** Student's t distribution, drawn as a normal variate over the root of a scaled gamma variate. */
public final class StudentT extends CommonsDistribution {
    private final double df;

    private StudentT(double df) {
        super(TDistribution.of(df), false);
        this.df = df;
    }

    public static Distribution of(double df, double location, double scale) {
        return LocationScale.checked(new StudentT(POSITIVE.check("df", df)), location, scale);
    }

    public static Family family() {
        Form.ColumnSampler kernel = (draws, parameters, column) -> {
            sampleEach(draws, parameters, column);
            LocationScale.apply(parameters[1], parameters[2], column, draws.size());
        };
        Parameter freedom = number("df", POSITIVE);
        Parameter finiteVariance = number("df", new Domain(Math.nextUp(2.0), Double.MAX_VALUE, false, "above 2"));
        Function<Arguments, Distribution> moved =
                call -> of(call.number("df"), call.number("location", 0), call.number("scale", 1));
        return Family.of(
                "student_t",
                "A bell with power tails: moments of order below df are finite. The location is 0 and the scale 1 unless given.",
                "student_t(df = 4, location = 0, scale = 1)",
                Form.of(freedom, df -> of(df, 0, 1)).withColumnSampler(Workspace.rejecting(StudentT::sampleEach)),
                Form.of(moved, freedom, LOCATION.asOptional(), SCALE.asOptional())
                        .withColumnSampler(Workspace.rejecting(kernel)),
                Form.of(finiteVariance, MEAN, SD, (df, mean, sd) -> of(df, mean, sd * Math.sqrt(1 - 2 / df))));
    }

    private static void sampleEach(Draws draws, double[][] df, double[] column) {
        double[] shapes = Workspace.own().first();
        double[] gammas = Workspace.own().second();
        Columns.affine(df[0], 0.5, 0, shapes, draws.size());
        Variates.gammas(draws.side(), shapes, gammas, draws.size());
        draws.side().normals(column, draws.size());
        for (int i = 0; i < draws.size(); i++) {
            column[i] *= Math.sqrt(shapes[i] / gammas[i]);
        }
    }

    @Override
    protected double guess(double z) {
        return Math.copySign(Math.sqrt(df * Math.expm1(Math.min(600, z * z / df))), z);
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return (df + retention * retention) / (df - 1) * density(retention) - retention * survival(retention);
    }

    @Override
    public Tail lowerTail() {
        return new Tail.Heavy(df);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Heavy(df);
    }

    @Override
    public double sample(RandomSource random) {
        return random.nextGaussian() * Math.sqrt(df / 2 / Variates.gamma(random, df / 2));
    }

    @Override
    public Sampler sampler() {
        return preferring(Workspace.fixing(StudentT::sampleEach, df));
    }
}
