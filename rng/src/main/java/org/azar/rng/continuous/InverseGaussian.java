package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Parameter.number;

import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.rng.StandardNormal;
import org.azar.rng.numeric.NumericDistribution;
import org.azar.rng.numeric.Workspace;

/** The inverse Gaussian distribution, of a drifting Brownian motion's first passage time. Drawn by the method of Michael, Schucany and Haas. */
public final class InverseGaussian extends NumericDistribution {
    private final double mean;
    private final double shape;

    private InverseGaussian(double mean, double shape) {
        this.mean = mean;
        this.shape = shape;
    }

    public static Distribution of(double mean, double shape) {
        return new InverseGaussian(POSITIVE.check("mean", mean), POSITIVE.check("shape", shape));
    }

    public static Family family() {
        return Family.of(
                "inverse_gaussian",
                "A first-passage time. Its variance is mean^3 / shape.",
                "inverse_gaussian(mean = 1, shape = 3)",
                Form.of(number("mean", POSITIVE), number("shape", POSITIVE), InverseGaussian::of)
                        .withColumnSampler(Workspace.rejecting(InverseGaussian::sampleEach)),
                Reparameterisations.byPositiveMoments((mean, sd) -> of(mean, mean * (mean / sd) * (mean / sd))),
                Reparameterisations.byShapePercentiles((shape, scale) -> of(scale, scale * shape), 1e-6, 1e12));
    }

    private static void sampleEach(Draws draws, double[][] parameters, double[] column) {
        double[] uniforms = Workspace.own().first();
        draws.side().normals(column, draws.size());
        draws.side().uniforms(uniforms, draws.size());
        for (int i = 0; i < draws.size(); i++) {
            column[i] = draw(parameters[0][i], parameters[1][i], column[i], uniforms[i]);
        }
    }

    /** Michael, Schucany and Haas (1976), from the larger root, which does not cancel. */
    private static double draw(double mean, double shape, double z, double u) {
        double w = mean * z * z / (2 * shape);
        double root = 1 + w + Math.sqrt(w * (2 + w));
        return u * (1 + root) < 1 ? mean * root : mean / root;
    }

    private double score(double x) {
        return Math.sqrt(shape / x) * (x / mean - 1);
    }

    /** The second term of the distribution function, exp(2 shape / mean) Phi(-b), without its overflow. */
    private double reflected(double x) {
        return StandardNormal.density(score(x)) * StandardNormal.millsRatio(Math.sqrt(shape / x) * (x / mean + 1));
    }

    @Override
    public Support support() {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x) {
        return x <= 0 || Double.isInfinite(x)
                ? Double.NEGATIVE_INFINITY
                : StandardNormal.logDensity(score(x)) + 0.5 * Math.log(shape) - 1.5 * Math.log(x);
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : Double.isInfinite(x) ? 1 : Math.min(1, StandardNormal.cdf(score(x)) + reflected(x));
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : Double.isInfinite(x) ? 0 : Math.max(0, StandardNormal.cdf(-score(x)) - reflected(x));
    }

    /** The point whose score is z. */
    @Override
    protected double guess(double z) {
        return draw(mean, shape, z, z > 0 ? 0 : 1);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return mean * mean * mean / shape;
    }

    @Override
    protected double finiteStopLoss(double retention) {
        return (mean - retention) * StandardNormal.cdf(-score(retention)) + (mean + retention) * reflected(retention);
    }

    @Override
    public Tail upperTail() {
        return new Tail.Light(shape / (2 * mean * mean));
    }

    @Override
    protected double finiteCumulant(double theta) {
        return 2 * mean * theta / (1 + Math.sqrt(1 - 2 * mean * mean * theta / shape));
    }

    @Override
    protected Distribution tiltedBy(double theta) {
        return of(mean / Math.sqrt(1 - 2 * mean * mean * theta / shape), shape);
    }

    @Override
    public double sample(RandomSource random) {
        return draw(mean, shape, random.nextGaussian(), random.nextUniform());
    }

    @Override
    public Sampler sampler() {
        return preferring(Workspace.fixing(InverseGaussian::sampleEach, mean, shape));
    }
}
