package org.azar.insurance.loss;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.input.Wording;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.account.Response;

/**
 * Claims, or numbers of claims, that add much to a mean, a variance or a shortfall, and are so rare that a plain run may draw none. Its
 * error would then show no sign of them. They are found from the distribution's tail, which is cut into bands of half the probability of
 * the one before.
 *
 * @param ofCount whether it is the part's count that has the tail, rather than its claims
 */
record RareCause(Response response, RandomTotal total, RandomTotal.Part part, boolean ofCount, List<Band> bands) {
    /** A run that expects fewer draws of something than this may well have none. */
    private static final double FEW_DRAWS = 5;

    /** Only the shortest runs miss what is likelier than this, both among draws and among years. */
    private static final double COMMON = 1e-3;

    /** The bands end at this share of the probability of any payment. */
    private static final double DEPTH = 1e-20;

    /** The draws whose probability of being passed is from this one to twice it, and what they add to a usual year's total. */
    record Band(double probability, double added) {}

    /** Those of an output. A tail that leaves it no variance is not among them, since {@link Moments} warns of that. */
    static List<RareCause> of(Response response) {
        Statistic statistic = response.output().statistic();
        boolean spread = statistic instanceof Statistic.Variance || statistic instanceof Statistic.StandardDeviation;
        if (!(spread || statistic instanceof Statistic.Mean || statistic instanceof Statistic.ExpectedShortfall)) {
            return List.of();
        }
        List<RareCause> causes = new ArrayList<>();
        for (RandomTotal total : response.totals()) {
            for (RandomTotal.Part part : total.parts()) {
                double order = (spread ? 2 : 1) * (part.line() < 0 ? 1 : Math.max(1, response.growth(part.line())));
                double median = part.count().inverseCdf(0.5);
                double payment =
                        new RandomTotal(List.of(part)).typical() / part.count().mean();
                DoubleUnaryOperator surplus =
                        p -> payment * Math.max(0, part.count().inverseSurvival(p) - median);
                var claims = new RareCause(
                        response, total, part, false, bands(part.paid().survival(0), part.paid()::passedWith));
                var counts = new RareCause(response, total, part, true, bands(1, surplus));
                if (part.paid().index() > 2 * order && claims.isRare(order)) {
                    causes.add(claims);
                }
                if (counts.isRare(order)) {
                    causes.add(counts);
                }
            }
        }
        return causes;
    }

    private static List<Band> bands(double paying, DoubleUnaryOperator passedWith) {
        return DoubleStream.iterate(0.5, p -> p > Math.max(1e-280, DEPTH * paying), p -> p / 2)
                .mapToObj(p -> new Band(p, 1.5 * p < paying ? passedWith.applyAsDouble(1.5 * p) : 0))
                .toList();
    }

    private double drawsInAYear() {
        return ofCount ? 1 : part.count().mean();
    }

    /** Whether, at some length of run, the bands that it may miss add more to a moment than the error that the others leave. */
    private boolean isRare(double order) {
        double[] terms =
                bands.stream().mapToDouble(band -> Math.pow(band.added, order)).toArray();
        for (int last = 0; last < terms.length; last++) {
            double probability = bands.get(last).probability;
            double squares = 0;
            for (int band = 0; band < terms.length; band++) {
                squares += bands.get(band).probability * Math.pow(terms[Math.min(band, last)], 2);
            }
            if (probability * Math.max(1, drawsInAYear()) < COMMON
                    && beyond(last, terms) > Math.sqrt(squares * probability / FEW_DRAWS)) {
                return true;
            }
        }
        return false;
    }

    /** The mean amount by which a draw's term passes that of a band. */
    private double beyond(int last, double[] terms) {
        return IntStream.range(last, terms.length)
                .mapToDouble(band -> bands.get(band).probability * (terms[band] - terms[last]))
                .sum();
    }

    /** The probability of the rare draws that add most to the total's second moment. */
    double probability() {
        return bands.stream()
                .filter(band -> band.probability < COMMON)
                .max(Comparator.comparingDouble(band -> band.probability * band.added * band.added))
                .orElseThrow()
                .probability;
    }

    /** Why a plain run of so many years may be further from the answer than its error says, if it may. */
    Optional<String> doubt(Estimate estimate, long years, String line) {
        double least = FEW_DRAWS / ((double) years * drawsInAYear());
        long drawn = bands.stream().filter(band -> band.probability >= least).count();
        int last = Math.max(0, (int) drawn - 1);
        double[] terms = terms(estimate.value());
        double missed = drawsInAYear() * Math.abs(beyond(last, terms));
        if (!(missed > estimate.stdError())) {
            return Optional.empty();
        }
        Comparator<Integer> byShare =
                Comparator.comparingDouble(band -> bands.get(band).probability * Math.abs(terms[band] - terms[last]));
        int chief = IntStream.range(last, terms.length).boxed().max(byShare).orElseThrow();
        String amount = rough(
                (ofCount ? part.count() : part.paid().severity()).inverseSurvival(1.5 * bands.get(chief).probability));
        String cause = ofCount
                ? "rare years with about " + amount + " claims" + line
                : "rare claims" + line + " of about " + amount;
        return Optional.of(cause + " make about " + rough(missed) + " of it, which is more than its error, and "
                + Wording.count(years) + " years draw few of them or none.");
    }

    private static String rough(double number) {
        return Wording.number(
                Double.isFinite(number) ? new BigDecimal(number, new MathContext(2)).doubleValue() : number);
    }

    /** For each band, the term that a year with such a draw adds to the output's average, to first order. */
    private double[] terms(double estimate) {
        Statistic statistic = response.output().statistic();
        double usual = total.typical();
        Response.Values years = response.along(
                total, bands.stream().mapToDouble(band -> usual + band.added).toArray());
        double centre = years.values()[0];
        double[] terms = new double[bands.size()];
        for (int band = 0; band < terms.length; band++) {
            double value = years.values()[band];
            if (years.counts()[band] == 0) {
                continue;
            }
            if (statistic instanceof Statistic.ExpectedShortfall shortfall) {
                terms[band] = Math.max(0, value - estimate) / (1 - shortfall.level());
            } else if (statistic instanceof Statistic.Mean) {
                terms[band] = value - estimate;
            } else {
                terms[band] =
                        Math.pow(value - centre, 2) / (statistic instanceof Statistic.Variance ? 1 : 2 * estimate);
            }
        }
        return terms;
    }
}
