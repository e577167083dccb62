package org.azar.rng.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Trigamma;
import org.azar.api.distribution.Distribution;
import org.azar.rng.RandomStream;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    private static final int SIZE = 5000;

    record Case(FitFamily family, Distribution distribution, List<Double> truth) {}

    private static Case of(FitFamily family, Distribution distribution, Double... truth) {
        return new Case(family, distribution, List.of(truth));
    }

    static Stream<Case> cases() {
        return Stream.of(
                of(FitFamily.NORMAL, Distributions.normal(1e9, 2), 1e9, 2.0),
                of(FitFamily.LOGISTIC, Distributions.logistic(-5, 1e-6), -5.0, 1e-6),
                of(FitFamily.LAPLACE, Distributions.laplace(3, 2), 3.0, 2.0),
                of(FitFamily.STUDENT_T, Distributions.studentT(3, 10, 2), 3.0, 10.0, 2.0),
                of(FitFamily.CAUCHY, Distributions.cauchy(1, 2), 1.0, 2.0),
                of(FitFamily.GUMBEL, Distributions.gumbel(100, 20), 100.0, 20.0),
                of(FitFamily.GEV, Distributions.gev(100, 20, 0.6), 100.0, 20.0, 0.6),
                of(FitFamily.GEV, Distributions.gev(1, 2, -0.3), 1.0, 2.0, -0.3),
                of(FitFamily.UNIFORM, Distributions.uniform(2, 3), 2.0, 3.0),
                of(FitFamily.EXPONENTIAL, Distributions.exponentialWithRate(4), 4.0),
                of(FitFamily.LOMAX, Distributions.lomax(0.8, 1e6), 0.8, 1e6),
                of(FitFamily.GPD, Distributions.gpd(-0.25, 3, 0), -0.25, 3.0),
                of(FitFamily.LOGNORMAL, Distributions.lognormal(10, 2), 10.0, 2.0),
                of(FitFamily.GAMMA, Distributions.gammaWithScale(0.2, 1e7), 0.2, 1e7),
                of(FitFamily.GAMMA, Distributions.gammaWithScale(900, 0.1), 900.0, 0.1),
                of(FitFamily.CHI_SQUARED, Distributions.chiSquared(5), 5.0),
                of(FitFamily.WEIBULL, Distributions.weibull(0.5, 1e-4), 0.5, 1e-4),
                of(FitFamily.WEIBULL, Distributions.weibull(80, 7), 80.0, 7.0),
                of(FitFamily.PARETO, Distributions.pareto(1.5, 10), 1.5, 10.0),
                of(FitFamily.LOGLOGISTIC, Distributions.loglogistic(3, 2), 3.0, 2.0),
                of(FitFamily.BURR, Distributions.burr(2, 1.5, 30), 2.0, 1.5, 30.0),
                of(FitFamily.INVERSE_GAUSSIAN, Distributions.inverseGaussian(2, 3), 2.0, 3.0),
                of(FitFamily.BETA, Distributions.beta(0.5, 7), 0.5, 7.0),
                of(FitFamily.BERNOULLI, Distributions.bernoulli(0.3), 0.3),
                of(FitFamily.POISSON, Distributions.poisson(3), 3.0),
                of(FitFamily.NEGATIVE_BINOMIAL, Distributions.negativeBinomialWithMean(4, 1.5), 4.0, 1.5),
                of(FitFamily.GEOMETRIC, Distributions.geometric(0.2), 0.2));
    }

    private static Observations drawn(Distribution distribution, long block, int size) {
        RandomStream random = RandomStream.of(1, block);
        return Observations.of(DoubleStream.generate(() -> distribution.sample(random))
                .limit(size)
                .toArray());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void recoversTheParameters(Case given) {
        Fit fit = given.family.fit(drawn(given.distribution, 0, SIZE));
        for (int i = 0; i < given.truth.size(); i++) {
            Fit.Parameter parameter = fit.parameters().get(i);
            assertThat(parameter.value())
                    .as(fit.formula())
                    .isCloseTo(given.truth.get(i), within(4 * parameter.stdError()));
            assertThat(parameter.stdError()).isLessThan(0.1 * Math.abs(given.truth.get(i)));
        }
        assertThat(fit.goodness().pValue() < 1e-4).isFalse();
    }

    @Test
    void standardErrorsAreThoseOfFishersInformation() {
        Fit.Parameter shape = FitFamily.GAMMA
                .fit(drawn(Distributions.gammaWithScale(2, 3), 0, SIZE))
                .parameters()
                .get(0);
        double a = shape.value();
        assertThat(shape.stdError())
                .isCloseTo(Math.sqrt(a / (SIZE * (a * Trigamma.value(a) - 1))), withinPercentage(0.01));
    }

    @Test
    void theTrueFamilyWinsAndAWrongOneIsRejected() {
        Observations data = drawn(Distributions.lognormal(0, 1), 1, SIZE);
        List<Fit> fits =
                FitFamily.suiting(data).stream().map(family -> family.fit(data)).toList();
        assertThat(Collections.min(fits, Comparator.comparingDouble(Fit::aic)).family())
                .isEqualTo(FitFamily.LOGNORMAL);
        assertThat(FitFamily.GAMMA.fit(data).goodness().pValue()).isLessThan(1e-9);
    }

    @Test
    void distancesMatchAWorkedExample() {
        // From SciPy's kstest, and its anderson formula at the maximum-likelihood normal.
        Goodness goodness =
                FitFamily.NORMAL.fit(Observations.of(1, 2, 2, 4, 7, 11)).goodness();
        assertThat(goodness.kolmogorovSmirnov()).isCloseTo(0.262474738, within(1e-8));
        assertThat(goodness.andersonDarling()).isCloseTo(0.4606696771, within(1e-8));
    }

    @Test
    void aPeakCloseToTheEndOfTheSupportIsReached() {
        // The largest value is 0.0003 below the fitted upper end. The reference is SciPy's genextreme, by its
        // Nelder-Mead search.
        RandomStream random = RandomStream.of(14, 9000);
        Distribution truth = Distributions.weibull(80, 7);
        Observations data = Observations.of(
                DoubleStream.generate(() -> truth.sample(random)).limit(9000).toArray());
        assertThat(FitFamily.GEV.fit(data).logLikelihood()).isCloseTo(7386.512, within(0.01));
    }

    @Test
    void aLikelihoodWithoutAPeakHasNoStandardErrors() {
        assertThat(FitFamily.LOMAX
                        .fit(drawn(Distributions.uniform(0, 1), 0, 200))
                        .isInterior())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5 0.5 0.7",
                "1e-30 1 1e30",
                "-3 0 0 0 0 0 0 2.5",
                "0 0 0 0 1",
                "1000000.1 1000000.2 1000000.4",
                "0 0 0 0 0.5",
                "200 200 200 201"
            })
    void awkwardSamplesAreFittedByEveryFamilyThatSuitsThem(String values) {
        Observations data = Observations.of(
                Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
        assertThat(FitFamily.suiting(data))
                .isNotEmpty()
                .allSatisfy(family ->
                        assertThat(family.fit(data).aic()).as(family.id()).isFinite());
    }
}
