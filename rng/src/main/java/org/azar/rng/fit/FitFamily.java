package org.azar.rng.fit;

import static org.azar.rng.fit.FreeParameter.positive;
import static org.azar.rng.fit.FreeParameter.real;
import static org.azar.rng.fit.FreeParameter.solved;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.rng.distribution.Distributions;

/** The families that can be fitted by maximum likelihood. The generalised Pareto distribution is fitted from 0. */
public enum FitFamily {
    NORMAL(Range.REAL),
    LOGISTIC(Range.REAL),
    LAPLACE(Range.REAL),
    STUDENT_T(Range.REAL),
    CAUCHY(Range.REAL),
    GUMBEL(Range.REAL),
    GEV(Range.REAL),
    UNIFORM(Range.REAL),
    EXPONENTIAL(Range.NON_NEGATIVE),
    LOMAX(Range.NON_NEGATIVE),
    GPD(Range.NON_NEGATIVE),
    LOGNORMAL(Range.POSITIVE),
    GAMMA(Range.POSITIVE),
    CHI_SQUARED(Range.POSITIVE),
    WEIBULL(Range.POSITIVE),
    PARETO(Range.POSITIVE),
    LOGLOGISTIC(Range.POSITIVE),
    BURR(Range.POSITIVE),
    INVERSE_GAUSSIAN(Range.POSITIVE),
    BETA(Range.SHARE),
    BERNOULLI(Range.FLAG),
    POISSON(Range.COUNT),
    NEGATIVE_BINOMIAL(Range.COUNT),
    GEOMETRIC(Range.TRIALS);

    /** Whole numbers whose median is above this are more likely rounded amounts than counts. */
    private static final double LARGEST_USUAL_COUNT = 100;

    /** The values that a family can explain. */
    private enum Range {
        REAL(Domain.REAL),
        NON_NEGATIVE(Domain.NON_NEGATIVE),
        POSITIVE(Domain.POSITIVE),
        SHARE(new Domain(Double.MIN_VALUE, Math.nextDown(1.0), false, "strictly between 0 and 1")),
        FLAG(new Domain(0, 1, true, "0 or 1")),
        COUNT(Domain.COUNT),
        TRIALS(new Domain(1, 0x1p53, true, "a whole number, 1 or more"));

        @SuppressWarnings("ImmutableEnumChecker") // A record of primitives and text.
        private final Domain domain;

        Range(Domain domain) {
            this.domain = domain;
        }
    }

    private final Range range;

    FitFamily(Range range) {
        this.range = range;
    }

    /** The families of counts if the observations look like counts, and otherwise the continuous ones that can explain them. */
    public static List<FitFamily> suiting(Observations data) {
        boolean counts = data.areCounts() && data.quantile(0.5) <= LARGEST_USUAL_COUNT;
        return Stream.of(values())
                .filter(family -> family != CHI_SQUARED
                        && family.isDiscrete() == counts
                        && family.objection(data).isEmpty())
                .toList();
    }

    /** The name by which formulas call the family. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a family of counts. */
    public boolean isDiscrete() {
        return range.domain.whole();
    }

    /** Why the family cannot be fitted to these observations, if it cannot. */
    public Optional<String> objection(Observations data) {
        return IntStream.range(0, data.distinct())
                .mapToDouble(data::value)
                .filter(value -> !range.domain.contains(value))
                .mapToObj(value -> range.domain.complaint("for " + id() + " each value", value))
                .findFirst();
    }

    /** Throws {@link IllegalArgumentException} if there is an {@link #objection}. */
    public Fit fit(Observations data) {
        objection(data).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        return closedForm(data).orElseGet(() -> searched(data));
    }

    private Optional<Fit> closedForm(Observations data) {
        double n = data.size();
        double mean = data.mean();
        return Optional.ofNullable(
                switch (this) {
                    case NORMAL -> gaussian(data, x -> x, Distributions::normal, "mean", "sd");
                    case LOGNORMAL -> gaussian(data, Math::log, Distributions::lognormal, "meanlog", "sdlog");
                    case LAPLACE -> {
                        double median = data.quantile(0.5);
                        double scale = data.mean(x -> Math.abs(x - median));
                        yield two(
                                data,
                                Distributions::laplace,
                                solved("location", median, scale / Math.sqrt(n)),
                                solved("scale", scale, scale / Math.sqrt(n)));
                    }
                    case UNIFORM -> {
                        double error = (data.max() - data.min()) / n;
                        yield two(
                                data,
                                Distributions::uniform,
                                solved("min", data.min(), error),
                                solved("max", data.max(), error));
                    }
                    case EXPONENTIAL ->
                        one(
                                data,
                                Distributions::exponentialWithRate,
                                solved("rate", 1 / mean, 1 / mean / Math.sqrt(n)));
                    case PARETO -> {
                        double shape = 1 / data.mean(x -> Math.log(x / data.min()));
                        yield two(
                                data,
                                Distributions::pareto,
                                solved("shape", shape, shape / Math.sqrt(n)),
                                solved("min", data.min(), data.min() / (n * shape)));
                    }
                    case INVERSE_GAUSSIAN -> {
                        double shape = mean / data.mean(x -> (x - mean) / x * ((x - mean) / mean));
                        yield two(
                                data,
                                Distributions::inverseGaussian,
                                solved("mean", mean, mean * Math.sqrt(mean / shape / n)),
                                solved("shape", shape, shape * Math.sqrt(2 / n)));
                    }
                    case BERNOULLI ->
                        one(data, Distributions::bernoulli, solved("p", mean, Math.sqrt(mean * (1 - mean) / n)));
                    case POISSON -> one(data, Distributions::poisson, solved("mean", mean, Math.sqrt(mean / n)));
                    case GEOMETRIC ->
                        one(
                                data,
                                Distributions::geometric,
                                solved("p", 1 / mean, Math.sqrt((1 - 1 / mean) / n) / mean));
                    default -> null;
                });
    }

    /** Each search starts from an estimate by moments or quantiles, at which every observation has some density. */
    private Fit searched(Observations data) {
        double mean = data.mean();
        double sd = data.sd();
        double median = data.quantile(0.5);
        FreeParameter centre = real("location", median, data.spread());
        FreeParameter width = positive("scale", data.spread());
        double gumbelScale = Math.max(0.78 * sd, (mean - data.min()) / 20);
        FreeParameter mode = real("location", mean - 0.5772 * gumbelScale, gumbelScale);
        return switch (this) {
            case LOGISTIC ->
                two(data, Distributions::logistic, real("location", mean, sd), positive("scale", 0.55 * sd));
            case CAUCHY -> two(data, Distributions::cauchy, centre, width);
            case STUDENT_T -> three(data, Distributions::studentT, positive("df", 4), centre, width);
            case GUMBEL -> two(data, Distributions::gumbel, mode, positive("scale", gumbelScale));
            case GEV ->
                three(
                        data,
                        (at, scale, shape) -> Distributions.gev(at, scale, regular(shape)),
                        mode,
                        positive("scale", gumbelScale),
                        real("shape", 0, 0.5));
            case GPD ->
                two(
                        data,
                        (shape, scale) -> Distributions.gpd(regular(shape), scale, 0),
                        real("shape", 0.3, 0.5),
                        positive("scale", median > 0 ? median : mean));
            case LOMAX ->
                two(
                        data,
                        Distributions::lomax,
                        positive("shape", 2),
                        positive("scale", median > 0 ? 2.4 * median : mean));
            case GAMMA ->
                two(
                        data,
                        Distributions::gammaWithScale,
                        positive("shape", mean / sd * (mean / sd)),
                        positive("scale", sd * (sd / mean)));
            case CHI_SQUARED ->
                one(data, Distributions::chiSquared, positive("df", 1 + Math.exp(data.mean(Math::log))));
            case WEIBULL ->
                two(
                        data,
                        Distributions::weibull,
                        positive("shape", Math.min(1.28 / data.sd(Math::log), 20 / Math.log(data.max() / median))),
                        positive("scale", median));
            case LOGLOGISTIC ->
                two(
                        data,
                        Distributions::loglogistic,
                        positive("shape", 1.81 / data.sd(Math::log)),
                        positive("scale", median));
            case BURR ->
                three(
                        data,
                        Distributions::burr,
                        positive("c", 1.81 / data.sd(Math::log)),
                        positive("k", 1),
                        positive("scale", median));
            case BETA -> {
                double total = Math.max(0.01, mean * (1 - mean) / (sd * sd) - 1);
                yield two(
                        data,
                        Distributions::beta,
                        positive("alpha", total * mean),
                        positive("beta", total * (1 - mean)));
            }
            case NEGATIVE_BINOMIAL ->
                two(
                        data,
                        Distributions::negativeBinomialWithMean,
                        positive("mean", mean),
                        positive("r", mean * mean / Math.max(sd * sd - mean, 0.05 * mean)));
            default -> throw new IllegalStateException(id() + " has a closed form");
        };
    }

    /** Below -1 the density is infinite at the upper end, and so is the likelihood. */
    private static double regular(double shape) {
        return new Domain(-1, Double.MAX_VALUE, false, "-1 or more").check("shape", shape);
    }

    private Fit gaussian(
            Observations data,
            DoubleUnaryOperator scale,
            BiFunction<Double, Double, Distribution> family,
            String centre,
            String spread) {
        double sd = data.sd(scale);
        double error = sd / Math.sqrt(data.size());
        return two(data, family, solved(centre, data.mean(scale), error), solved(spread, sd, error / Math.sqrt(2)));
    }

    private Fit one(Observations data, DoubleFunction<Distribution> family, FreeParameter only) {
        return Likelihood.maximise(this, data, values -> family.apply(values[0]), only);
    }

    private Fit two(
            Observations data,
            BiFunction<Double, Double, Distribution> family,
            FreeParameter first,
            FreeParameter second) {
        return Likelihood.maximise(this, data, values -> family.apply(values[0], values[1]), first, second);
    }

    private Fit three(
            Observations data, Form.OfThree family, FreeParameter first, FreeParameter second, FreeParameter third) {
        return Likelihood.maximise(
                this, data, values -> family.make(values[0], values[1], values[2]), first, second, third);
    }
}
