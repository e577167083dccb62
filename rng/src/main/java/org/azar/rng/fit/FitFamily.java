package org.azar.rng.fit;

import static org.azar.rng.fit.FreeParameter.positive;
import static org.azar.rng.fit.FreeParameter.real;
import static org.azar.rng.fit.FreeParameter.solved;
import static org.azar.rng.fit.Likelihood.Parameterisation.over;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.rng.distribution.Distributions;
import org.azar.rng.fit.Likelihood.Parameterisation;

/** The families that can be fitted by maximum likelihood. The generalised Pareto distribution is fitted from 0. */
public enum FitFamily {
    NORMAL(Domain.REAL),
    LOGISTIC(Domain.REAL),
    LAPLACE(Domain.REAL),
    STUDENT_T(Domain.REAL),
    CAUCHY(Domain.REAL),
    GUMBEL(Domain.REAL),
    GEV(Domain.REAL),
    UNIFORM(Domain.REAL),
    EXPONENTIAL(Domain.NON_NEGATIVE),
    LOMAX(Domain.NON_NEGATIVE),
    GPD(Domain.NON_NEGATIVE),
    LOGNORMAL(Domain.POSITIVE),
    GAMMA(Domain.POSITIVE),
    CHI_SQUARED(Domain.POSITIVE),
    WEIBULL(Domain.POSITIVE),
    PARETO(Domain.POSITIVE),
    LOGLOGISTIC(Domain.POSITIVE),
    BURR(Domain.POSITIVE),
    INVERSE_GAUSSIAN(Domain.POSITIVE),
    BETA(new Domain(Double.MIN_VALUE, Math.nextDown(1.0), false, "strictly between 0 and 1")),
    BERNOULLI(new Domain(0, 1, true, "0 or 1")),
    POISSON(Domain.COUNT),
    NEGATIVE_BINOMIAL(Domain.COUNT),
    GEOMETRIC(new Domain(1, 0x1p53, true, "a whole number, 1 or more"));

    /** Whole numbers whose median is above this are more likely rounded amounts than counts. */
    private static final double LARGEST_USUAL_COUNT = 100;

    /** The values that it can explain. */
    @SuppressWarnings("ImmutableEnumChecker") // A record of primitives and text.
    private final Domain range;

    FitFamily(Domain range) {
        this.range = range;
    }

    /** The families of counts if the observations look like counts, and otherwise the continuous ones that can explain them. */
    public static List<FitFamily> suiting(Observations data) {
        boolean counts = data.areCounts() && data.quantile(0.5) <= LARGEST_USUAL_COUNT;
        return Stream.of(values())
                .filter(family -> family != CHI_SQUARED && family.isDiscrete() == counts)
                .filter(family -> family.objection(data).isEmpty())
                .toList();
    }

    /** The name by which formulas call the family. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a family of counts. */
    public boolean isDiscrete() {
        return range.whole();
    }

    /** Why the family cannot be fitted to these observations, if it cannot. */
    public Optional<String> objection(Observations data) {
        return IntStream.range(0, data.distinct())
                .mapToDouble(data::value)
                .filter(value -> !range.contains(value))
                .mapToObj(value -> range.complaint("for " + id() + " each value", value))
                .findFirst();
    }

    /** Throws {@link IllegalArgumentException} if there is an {@link #objection}. */
    public Fit fit(Observations data) {
        objection(data).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        return Likelihood.maximise(this, data, parameterised(data));
    }

    /** The estimates in closed form, with their standard errors, or else the starts of a search. */
    private Parameterisation parameterised(Observations data) {
        double n = data.size();
        double mean = data.mean();
        return switch (this) {
            case NORMAL -> gaussian(data, x -> x, Distributions::normal, "mean", "sd");
            case LOGNORMAL -> gaussian(data, Math::log, Distributions::lognormal, "meanlog", "sdlog");
            case LAPLACE -> {
                double median = data.quantile(0.5);
                double scale = data.mean(x -> Math.abs(x - median));
                double error = scale / Math.sqrt(n);
                yield over(Distributions::laplace, solved("location", median, error), solved("scale", scale, error));
            }
            case UNIFORM -> {
                double error = (data.max() - data.min()) / n;
                yield over(Distributions::uniform, solved("min", data.min(), error), solved("max", data.max(), error));
            }
            case EXPONENTIAL ->
                over(Distributions::exponentialWithRate, solved("rate", 1 / mean, 1 / mean / Math.sqrt(n)));
            case PARETO -> {
                double shape = 1 / data.mean(x -> Math.log(x / data.min()));
                FreeParameter min = solved("min", data.min(), data.min() / (n * shape));
                yield over(Distributions::pareto, solved("shape", shape, shape / Math.sqrt(n)), min);
            }
            case INVERSE_GAUSSIAN -> {
                double shape = mean / data.mean(x -> (x - mean) / x * ((x - mean) / mean));
                FreeParameter centre = solved("mean", mean, mean * Math.sqrt(mean / shape / n));
                yield over(Distributions::inverseGaussian, centre, solved("shape", shape, shape * Math.sqrt(2 / n)));
            }
            case BERNOULLI -> over(Distributions::bernoulli, solved("p", mean, Math.sqrt(mean * (1 - mean) / n)));
            case POISSON -> over(Distributions::poisson, solved("mean", mean, Math.sqrt(mean / n)));
            case GEOMETRIC ->
                over(Distributions::geometric, solved("p", 1 / mean, Math.sqrt((1 - 1 / mean) / n) / mean));
            default -> searched(data);
        };
    }

    /** Each search starts from an estimate by moments or quantiles, at which every observation has some density. */
    private Parameterisation searched(Observations data) {
        double mean = data.mean();
        double sd = data.sd();
        double median = data.quantile(0.5);
        FreeParameter centre = real("location", median, data.spread());
        FreeParameter width = positive("scale", data.spread());
        double gumbelScale = Math.max(0.78 * sd, (mean - data.min()) / 20);
        FreeParameter mode = real("location", mean - 0.5772 * gumbelScale, gumbelScale);
        FreeParameter breadth = positive("scale", gumbelScale);
        FreeParameter middle = positive("scale", median);
        return switch (this) {
            case LOGISTIC -> over(Distributions::logistic, real("location", mean, sd), positive("scale", 0.55 * sd));
            case CAUCHY -> over(Distributions::cauchy, centre, width);
            case STUDENT_T -> over(Distributions::studentT, positive("df", 4), centre, width);
            case GUMBEL -> over(Distributions::gumbel, mode, breadth);
            case GEV ->
                over((at, by, xi) -> Distributions.gev(at, by, regular(xi)), mode, breadth, real("shape", 0, 0.5));
            case GPD -> {
                FreeParameter scale = positive("scale", median > 0 ? median : mean);
                yield over((xi, by) -> Distributions.gpd(regular(xi), by, 0), real("shape", 0.3, 0.5), scale);
            }
            case LOMAX ->
                over(Distributions::lomax, positive("shape", 2), positive("scale", median > 0 ? 2.4 * median : mean));
            case GAMMA -> {
                double shape = mean / sd * (mean / sd);
                yield over(
                        Distributions::gammaWithScale, positive("shape", shape), positive("scale", sd * (sd / mean)));
            }
            case CHI_SQUARED -> over(Distributions::chiSquared, positive("df", 1 + Math.exp(data.mean(Math::log))));
            case WEIBULL -> {
                double shape = Math.min(1.28 / data.sd(Math::log), 20 / Math.log(data.max() / median));
                yield over(Distributions::weibull, positive("shape", shape), middle);
            }
            case LOGLOGISTIC -> over(Distributions::loglogistic, positive("shape", 1.81 / data.sd(Math::log)), middle);
            case BURR -> over(Distributions::burr, positive("c", 1.81 / data.sd(Math::log)), positive("k", 1), middle);
            case BETA -> {
                double total = Math.max(0.01, mean * (1 - mean) / (sd * sd) - 1);
                yield over(Distributions::beta, positive("alpha", total * mean), positive("beta", total * (1 - mean)));
            }
            case NEGATIVE_BINOMIAL -> {
                double r = mean * mean / Math.max(sd * sd - mean, 0.05 * mean);
                yield over(Distributions::negativeBinomialWithMean, positive("mean", mean), positive("r", r));
            }
            default -> throw new IllegalStateException(id() + " has a closed form");
        };
    }

    /** Below -1 the density is infinite at the upper end, and so is the likelihood. */
    private static double regular(double shape) {
        return new Domain(-1, Double.MAX_VALUE, false, "-1 or more").check("shape", shape);
    }

    private static Parameterisation gaussian(
            Observations data,
            DoubleUnaryOperator scale,
            BiFunction<Double, Double, Distribution> family,
            String centre,
            String spread) {
        double sd = data.sd(scale);
        double error = sd / Math.sqrt(data.size());
        return over(family, solved(centre, data.mean(scale), error), solved(spread, sd, error / Math.sqrt(2)));
    }
}
