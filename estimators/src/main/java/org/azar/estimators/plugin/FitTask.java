package org.azar.estimators.plugin;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.azar.api.chart.Chart;
import org.azar.api.data.DataColumn;
import org.azar.api.data.TableReader;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Key;
import org.azar.api.input.KeyPath;
import org.azar.api.plugin.Manual;
import org.azar.api.plugin.Task;
import org.azar.api.plugin.TaskType;
import org.azar.api.result.Result;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.api.run.Job;
import org.azar.estimators.chart.WeightedSample;
import org.azar.rng.fit.Fit;
import org.azar.rng.fit.FitFamily;
import org.azar.rng.fit.Goodness;
import org.azar.rng.fit.Observations;
import org.jspecify.annotations.Nullable;

/** The task {@code fit}: maximum likelihood for some families, ranked by AIC. */
record FitTask(TableReader tables) implements Task<FitTask.Scenario> {
    static final TaskType<Scenario> TYPE = new TaskType<>(
            "fit",
            new Manual(
                    "Fits families to data by maximum likelihood, ranks them by AIC, and prints the winner as a formula.",
                    """
                    task: fit
                    # For a file, write   data: {file: claims.csv, column: loss}   in place of values.
                    values: [1.2, 0.8, 3.1, 2.2, 0.5, 1.7, 4.9, 1.1, 0.9, 2.6, 1.4, 7.3]
                    families: [exponential, gamma, lognormal, weibull]   # left out: all that suit the data
                    """),
            Scenario.class,
            FitTask.class);

    /** A fit is poor if chance cannot explain its gap to the data, and the gap is large enough to matter. */
    private static final double POOR_P_VALUE = 0.001;

    private static final double POOR_GAP = 0.02;
    private static final int MOST_DRAWN = 3;

    record Scenario(
            @Key("The observations, as a column of a file.") @Nullable
            DataColumn data,

            @Key("The observations, in place of data.") @Nullable
            List<Double> values,

            @Key(value = "The families to try. Left out, all that suit the data.", byDefault = "[]")
            List<FitFamily> families) {
        Scenario {
            if ((data == null) == (values == null)) {
                throw new IllegalArgumentException("give either data, as {file: claims.csv, column: loss}, or values");
            }
        }
    }

    @Inject
    FitTask {}

    @Override
    public Job prepare(Scenario scenario) {
        KeyPath path = KeyPath.of(scenario.data() != null ? "data" : "values");
        double[] values = InvalidInputException.at(path, () -> values(scenario));
        Observations data = InvalidInputException.at(path, () -> Observations.of(values));
        List<FitFamily> asked = scenario.families().stream().distinct().toList();
        if (asked.stream().map(FitFamily::isDiscrete).distinct().count() > 1) {
            throw new InvalidInputException(
                    KeyPath.of("families"),
                    "the likelihoods of counts and of continuous distributions cannot be compared; list one kind");
        }
        List<String> objections = asked.stream()
                .flatMap(family -> family.objection(data).stream())
                .toList();
        if (!asked.isEmpty() && objections.size() == asked.size()) {
            throw new InvalidInputException(KeyPath.of("families"), String.join("; ", objections));
        }
        List<FitFamily> families = asked.isEmpty() ? FitFamily.suiting(data) : asked;
        return () -> {
            List<Fit> fits = families.stream()
                    .filter(family -> family.objection(data).isEmpty())
                    .map(family -> family.fit(data))
                    .sorted(Comparator.comparingDouble(Fit::aic))
                    .toList();
            Result.Builder result = report(fits, data);
            objections.forEach(why -> result.warning(new Warning("family-skipped", why + ", so it was left out.")));
            return result.charts(() -> charts(scenario, values, fits)).build();
        };
    }

    private double[] values(Scenario scenario) {
        DataColumn column = scenario.data();
        List<Double> listed = requireNonNullElse(scenario.values(), List.of());
        return column != null
                ? tables.numbers(column)
                : listed.stream().mapToDouble(x -> x).toArray();
    }

    private static List<Chart> charts(Scenario scenario, double[] values, List<Fit> ranked) {
        Map<String, Distribution> distributions = new LinkedHashMap<>();
        ranked.stream()
                .limit(MOST_DRAWN)
                .forEach(fit -> distributions.put(fit.family().id(), fit.distribution()));
        String name =
                Optional.ofNullable(scenario.data()).map(DataColumn::column).orElse("the data");
        return FitCharts.of(name, WeightedSample.of(values), values.length, distributions);
    }

    private static Result.Builder report(List<Fit> fits, Observations data) {
        Fit best = fits.get(0);
        Result.Builder result = Result.builder()
                .value("best", Value.of(best.family().id()))
                .value("formula", Value.of(best.formula()))
                .value("observations", Value.of(data.size()));
        List<List<Value>> ranking = new ArrayList<>();
        for (Fit fit : fits) {
            result.value(fit.family().id(), details(fit));
            Goodness gap = fit.goodness();
            double[] row = {
                fit.aic(), fit.aic() - best.aic(), gap.kolmogorovSmirnov(), gap.andersonDarling(), gap.pValue()
            };
            ranking.add(Table.labelledRow(fit.family().id(), row));
            if (!fit.isInterior()) {
                result.note(fit.family().id()
                        + " fits best at the edge of its family, so its parameters have no standard errors.");
            }
        }
        if (best.goodness().pValue() < POOR_P_VALUE && best.goodness().kolmogorovSmirnov() > POOR_GAP) {
            String gap =
                    String.format(Locale.ROOT, "%.1f%%", 100 * best.goodness().kolmogorovSmirnov());
            result.warning(new Warning(
                    "poor-fit",
                    "Even " + best.family().id() + ", the best of these, is up to " + gap
                            + " from the data's distribution function, which chance does not explain."
                            + " Try other families, or resample the data with empirical(...)."));
        }
        return result.table(
                "ranking", Table.of(List.of("family", "aic", "above_best", "ks", "ad", "p_value"), ranking));
    }

    private static Value details(Fit fit) {
        Map<String, Value> details = new LinkedHashMap<>();
        Map<String, Value> errors = new LinkedHashMap<>();
        for (Fit.Parameter parameter : fit.parameters()) {
            details.put(parameter.name(), Value.of(parameter.value()));
            errors.put(parameter.name(), Value.of(parameter.stdError()));
        }
        details.put("std_errors", new Value.Group(errors));
        details.put("log_likelihood", Value.of(fit.logLikelihood()));
        details.put("aic", Value.of(fit.aic()));
        return new Value.Group(details);
    }
}
