package org.azar.estimators.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Series;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.api.run.RunSettings;
import org.azar.estimators.sum.SumMethod;
import org.azar.estimators.sum.SumTail;

/** Adds to the estimates of {@code sum-tail} what theory says of them. */
final class SumTailReport {
    private SumTailReport() {}

    static Result ofOne(SumTail problem, Result result) {
        Result.Builder report = result.toBuilder();
        Optional<SumTail.Deviation> upper = problem.upperDeviation();
        Optional<SumTail.Deviation> lower = problem.lowerDeviation();
        boolean twoSided = Double.isFinite(problem.above()) && Double.isFinite(problem.below());
        if (twoSided ? upper.isPresent() && lower.isPresent() : upper.isPresent() || lower.isPresent()) {
            SumTail.Deviation leading = Stream.of(upper, lower)
                    .flatMap(Optional::stream)
                    .min(Comparator.comparingDouble(SumTail.Deviation::rate))
                    .orElseThrow();
            report.value("tilt", Value.of(leading.tilt()))
                    .value("rate", Value.of(leading.rate()))
                    .value("chernoff_bound", Value.of(problem.chernoffBound()));
        }
        if (twoSided) {
            upper.ifPresent(side -> report.value("above", described(side)));
            lower.ifPresent(side -> report.value("below", described(side)));
        }
        return report.build();
    }

    static Result ofEach(List<SumTail> problems, RunSettings run, List<Result> results) {
        Result.Builder report = Result.builder();
        List<List<Value>> rows = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            SumTail problem = problems.get(i);
            Result result = results.get(i);
            Estimate estimate = result.estimate(SumTail.OUTPUT);
            String name = SumTail.OUTPUT + "_" + (i + 1);
            report.estimate(name, estimate);
            result.notes().forEach(report::note);
            result.warnings().forEach(warning -> report.warning(warning.about(List.of(name))));
            double perSample = estimate.stdError()
                    / estimate.value()
                    * Math.sqrt((double) result.sampling().orElseThrow().samples());
            double threshold = Double.isFinite(problem.above()) ? problem.above() : problem.below();
            double crude = Math.sqrt(1 / estimate.value() - 1);
            rows.add(
                    Table.row(problem.terms(), threshold, estimate.value(), problem.chernoffBound(), perSample, crude));
        }
        List<Sampling> runs =
                results.stream().map(result -> result.sampling().orElseThrow()).toList();
        report.charts(() ->
                charts(rows, problems.stream().map(SumTail::terms).distinct().count() > 1));
        warnings(problems.get(0), run).forEach(report::warning);
        var columns = List.of(
                "terms", "threshold", "probability", "chernoff_bound", "error_per_sample", "crude_error_per_sample");
        String methods = runs.stream().map(Sampling::method).distinct().collect(Collectors.joining(", "));
        long samples = runs.stream().mapToLong(Sampling::samples).sum();
        long evaluations = runs.stream().mapToLong(Sampling::evaluations).sum();
        return report.status(
                        Collections.max(results.stream().map(Result::status).toList()))
                .sampling(new Sampling(runs.get(0).seed(), methods, samples, evaluations, run.confidence()))
                .table("rarity", Table.of(columns, rows))
                .build();
    }

    /** The rows are those of the table {@code rarity}. */
    private static List<Chart> charts(List<List<Value>> rows, boolean bySize) {
        IntFunction<double[]> column = place ->
                rows.stream().mapToDouble(row -> row.get(place).number()).toArray();
        double[] x = column.apply(bySize ? 0 : 1);
        Axis axis = Axis.linear(bySize ? "terms" : "threshold");
        return List.of(
                Plot.of("The probability of the event", axis, Axis.log("probability"))
                        .with(Series.of("estimate", Series.Style.DOTS, x, column.apply(2)))
                        .with(Series.of("Chernoff's bound", Series.Style.DASHED, x, column.apply(3))),
                Plot.of("The error as the event gets rarer", axis, Axis.log("relative error of one sample"))
                        .with(Series.of("this method", Series.Style.LINE, x, column.apply(4)))
                        .with(Series.of("crude sampling", Series.Style.DASHED, x, column.apply(5))));
    }

    private static Value described(SumTail.Deviation side) {
        return Value.Group.of(List.of("tilt", "rate"), Table.row(side.tilt(), side.rate())::get);
    }

    static List<Warning> warnings(SumTail problem, RunSettings run) {
        boolean awayFromASide = run.method().stream()
                .anyMatch(method -> method instanceof SumMethod.Tilted tilt
                        && tilt.theta() != null
                        && tilt.theta() != 0
                        && Double.isFinite(tilt.theta() > 0 ? problem.below() : problem.above()));
        return awayFromASide
                ? List.of(new Warning(
                        "single-tilt",
                        "This tilt leads away from one side of the event, which the estimate and its interval"
                                + " will miss. Leave theta out, so that each side gets its own."))
                : List.of();
    }
}
