package org.azar.rng.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.plugin.Family;
import org.azar.rng.composite.Compound;
import org.azar.rng.composite.IntegratedTail;
import org.azar.rng.composite.Mixture;
import org.azar.rng.composite.Truncated;
import org.azar.rng.continuous.Beta;
import org.azar.rng.continuous.Burr;
import org.azar.rng.continuous.Cauchy;
import org.azar.rng.continuous.Exponential;
import org.azar.rng.continuous.ExtremeValue;
import org.azar.rng.continuous.Gamma;
import org.azar.rng.continuous.GeneralisedPareto;
import org.azar.rng.continuous.InverseGaussian;
import org.azar.rng.continuous.Laplace;
import org.azar.rng.continuous.Logistic;
import org.azar.rng.continuous.Lognormal;
import org.azar.rng.continuous.Normal;
import org.azar.rng.continuous.StudentT;
import org.azar.rng.continuous.Triangular;
import org.azar.rng.continuous.Uniform;
import org.azar.rng.continuous.Weibull;
import org.azar.rng.discrete.Binomial;
import org.azar.rng.discrete.DiscreteUniform;
import org.azar.rng.discrete.FiniteFamilies;
import org.azar.rng.discrete.NegativeBinomial;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.discrete.Poisson;
import org.azar.rng.numeric.DensityDistribution;
import org.azar.rng.numeric.FiniteDistribution;

/**
 * The built-in distributions, with the parameters that {@code azar describe} explains. Each method throws
 * {@link IllegalArgumentException}, naming the parameter, if one is out of range. Degenerate limits such as
 * {@code sd = 0} are point masses.
 */
public final class Distributions {
    private Distributions() {}

    /** Every built-in family, as formulas call them. */
    public static List<Family> families() {
        return List.of(
                Uniform.family(),
                Normal.family(),
                Lognormal.family(),
                Exponential.family(),
                Gamma.family(),
                Gamma.chiSquaredFamily(),
                Beta.family(),
                StudentT.family(),
                Cauchy.family(),
                Laplace.family(),
                Logistic.family(),
                Weibull.family(),
                ExtremeValue.gumbelFamily(),
                ExtremeValue.family(),
                GeneralisedPareto.family(),
                GeneralisedPareto.paretoFamily(),
                GeneralisedPareto.lomaxFamily(),
                Burr.family(),
                Burr.loglogisticFamily(),
                InverseGaussian.family(),
                Triangular.family(),
                Beta.pertFamily(),
                Binomial.bernoulliFamily(),
                Binomial.family(),
                NegativeBinomial.geometricFamily(),
                NegativeBinomial.family(),
                Poisson.family(),
                DiscreteUniform.family(),
                FiniteFamilies.discreteFamily(),
                FiniteFamilies.empiricalFamily(),
                Truncated.family(),
                Mixture.family(),
                Compound.family(),
                Truncated.customFamily());
    }

    /** A point mass. */
    public static Distribution constant(double value) {
        return new PointMass(Domain.REAL.check("value", value));
    }

    /** Uniform from {@code min} to {@code max}. */
    public static Distribution uniform(double min, double max) {
        return Uniform.of(min, max);
    }

    /** Normal, by its standard deviation and not its variance. */
    public static Distribution normal(double mean, double sd) {
        return Normal.of(mean, sd);
    }

    /** By the mean and standard deviation of its logarithm. */
    public static Distribution lognormal(double meanlog, double sdlog) {
        return Lognormal.of(meanlog, sdlog);
    }

    /** By its own mean and standard deviation. */
    public static Distribution lognormalWithMoments(double mean, double sd) {
        return Lognormal.withMoments(mean, sd);
    }

    /** Exponential, with the mean {@code 1 / rate}. */
    public static Distribution exponentialWithRate(double rate) {
        return Exponential.ofRate(rate);
    }

    /** Exponential, with the rate {@code 1 / mean}. */
    public static Distribution exponentialWithMean(double mean) {
        return Exponential.ofMean(mean);
    }

    /** Gamma, with the mean {@code shape * scale}. */
    public static Distribution gammaWithScale(double shape, double scale) {
        return Gamma.of(shape, scale);
    }

    /** Gamma, with the mean {@code shape / rate}. */
    public static Distribution gammaWithRate(double shape, double rate) {
        return Gamma.of(shape, 1 / Domain.POSITIVE.check("rate", rate));
    }

    /** Chi-squared. The degrees of freedom need not be whole. */
    public static Distribution chiSquared(double df) {
        return Gamma.chiSquared(df);
    }

    /** Beta on (0, 1), with the mean {@code alpha / (alpha + beta)}. */
    public static Distribution beta(double alpha, double beta) {
        return Beta.of(alpha, beta);
    }

    /** {@code location + scale * T}, for Student's T. The scale is not the standard deviation. */
    public static Distribution studentT(double df, double location, double scale) {
        return StudentT.of(df, location, scale);
    }

    /** Cauchy, whose quartiles are {@code scale} from the location. It has no mean. */
    public static Distribution cauchy(double location, double scale) {
        return Cauchy.of(location, scale);
    }

    /** Laplace, with the variance {@code 2 * scale^2}. */
    public static Distribution laplace(double location, double scale) {
        return Laplace.of(location, scale);
    }

    /** Logistic, with the variance {@code (pi * scale)^2 / 3}. */
    public static Distribution logistic(double location, double scale) {
        return Logistic.of(location, scale);
    }

    /** Weibull, with the survival function {@code exp(-(x / scale)^shape)}. */
    public static Distribution weibull(double shape, double scale) {
        return Weibull.of(shape, scale);
    }

    /** The Gumbel distribution of maxima, whose mode is the location. */
    public static Distribution gumbel(double location, double scale) {
        return ExtremeValue.of(location, scale, 0);
    }

    /** The generalised extreme value distribution. A shape above 0 gives a heavy upper tail. */
    public static Distribution gev(double location, double scale, double shape) {
        return ExtremeValue.of(location, scale, shape);
    }

    /** The generalised Pareto distribution. A shape above 0 gives a heavy upper tail. */
    public static Distribution gpd(double shape, double scale, double location) {
        return GeneralisedPareto.of(shape, scale, location);
    }

    /** With survival function (min / x)^shape. */
    public static Distribution pareto(double shape, double min) {
        return GeneralisedPareto.pareto(shape, min);
    }

    /** With survival function (1 + x / scale)^-shape. */
    public static Distribution lomax(double shape, double scale) {
        return GeneralisedPareto.lomax(shape, scale);
    }

    /** With survival function (1 + (x / scale)^c)^-k. */
    public static Distribution burr(double c, double k, double scale) {
        return Burr.of(c, k, scale);
    }

    /** Log-logistic, whose median is the scale. It has the moments below the shape. */
    public static Distribution loglogistic(double shape, double scale) {
        return Burr.loglogistic(shape, scale);
    }

    /** Inverse Gaussian, with the variance {@code mean^3 / shape}. */
    public static Distribution inverseGaussian(double mean, double shape) {
        return InverseGaussian.of(mean, shape);
    }

    /** Triangular, from {@code min} through its peak to {@code max}. */
    public static Distribution triangular(double min, double mode, double max) {
        return Triangular.of(min, mode, max);
    }

    /** The beta distribution on the range whose mean is {@code (min + 4 * mode + max) / 6}. */
    public static Distribution pert(double min, double mode, double max) {
        return Beta.pert(min, mode, max);
    }

    /** 1 with probability {@code p}, and otherwise 0. */
    public static Distribution bernoulli(double p) {
        return Binomial.of(1, p);
    }

    /** The successes in {@code n} trials, each with probability {@code p}. */
    public static Distribution binomial(long n, double p) {
        return Binomial.of((double) n, p);
    }

    /** The trials up to and including the first success. */
    public static Distribution geometric(double p) {
        return NegativeBinomial.geometric(p);
    }

    /** The failures before the r-th success. */
    public static Distribution negativeBinomial(double r, double p) {
        return NegativeBinomial.of(r, p);
    }

    /** A count whose variance is mean + mean^2 / r. */
    public static Distribution negativeBinomialWithMean(double mean, double r) {
        return NegativeBinomial.of(r, r / (r + Domain.NON_NEGATIVE.check("mean", mean)));
    }

    /** Poisson. */
    public static Distribution poisson(double mean) {
        return Poisson.of(mean);
    }

    /** Both ends are included. */
    public static Distribution discreteUniform(long min, long max) {
        return DiscreteUniform.of((double) min, (double) max);
    }

    /** The weights need not add up to 1. */
    public static Distribution discrete(double[] values, double[] weights) {
        return FiniteDistribution.of(values, weights);
    }

    /** Each of the values with equal probability. */
    public static Distribution empirical(double... values) {
        return FiniteFamilies.empirical(values);
    }

    /** Both bounds are included, and may be infinite. */
    public static Distribution truncated(Distribution whole, double lower, double upper) {
        return Truncated.of(whole, lower, upper);
    }

    /** The weights need not add up to 1. */
    public static Distribution mixture(List<Distribution> parts, double... weights) {
        return Mixture.of(parts, weights);
    }

    /** The sum of a random number of independent terms. Its distribution function is good to about 1e-7, for terms from 0 up. */
    public static Distribution compound(Distribution count, Distribution term) {
        return Compound.of(count, term);
    }

    /** The distribution whose density from 0 is this one's survival function over its mean, which must be finite. */
    public static Distribution integratedTail(Distribution whole) {
        return IntegratedTail.of(whole);
    }

    /** The distribution whose density is proportional to a function, which any thread may call. The bounds may be infinite. */
    public static Distribution custom(DoubleUnaryOperator density, double lower, double upper) {
        return DensityDistribution.of(density, lower, upper);
    }

    /** Draws a continuous distribution by rejection, from its density alone and the side stream. */
    public static Distribution.Sampler byRejection(Distribution distribution) {
        return distribution instanceof DensityDistribution density
                ? density.rejection()
                : DensityDistribution.tilting(distribution, 0).rejection();
    }
}
