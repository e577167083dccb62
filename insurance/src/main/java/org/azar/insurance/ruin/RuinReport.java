package org.azar.insurance.ruin;

import java.util.List;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.input.Wording;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Table;
import org.azar.api.result.Value;

/** What a result says of ruin beside its estimates. */
record RuinReport(Question question) {
    /** Adds what theory says, for one capital as values and for several as a table. */
    Result complete(Result result) {
        RiskProcess process = question.process();
        Result.Builder described = result.toBuilder()
                .value("premium_rate", Value.of(process.premiumRate()))
                .value("loading", Value.of(process.loading()));
        double rate = process.adjustmentCoefficient().orElse(Double.NaN);
        double constant =
                question.isEndless() ? process.cramerLundbergConstant().orElse(Double.NaN) : Double.NaN;
        described.value("adjustment_coefficient", Value.of(rate));
        if (question.capitals().size() == 1) {
            double bound = Math.exp(-rate * question.capitals().get(0));
            described.value("lundberg_bound", Value.of(bound)).value("cramer_lundberg", Value.of(constant * bound));
        } else if (!question.capitals().isEmpty()) {
            described.table(
                    "ruin",
                    Table.of(
                            List.of("capital", "ruin_probability", "std_error", "lundberg_bound", "cramer_lundberg"),
                            question.capitals().stream()
                                    .map(capital -> {
                                        Estimate estimate = result.estimate(question.name(capital));
                                        return Table.row(
                                                capital,
                                                estimate.value(),
                                                estimate.stdError(),
                                                Math.exp(-rate * capital),
                                                constant * Math.exp(-rate * capital));
                                    })
                                    .toList()));
        }
        if (process.loading() >= 5 && Double.isFinite(process.loading())) {
            described.note("The premiums are " + Wording.number(1 + process.loading())
                    + " times the mean claims. A loading of 20% is written 0.2 or 20%.");
        }
        return described.charts(() -> charts(result, rate, constant)).build();
    }

    private List<Chart> charts(Result result, double rate, double constant) {
        List<Point> found = Stream.concat(
                        question.capitals().stream()
                                .map(capital ->
                                        result.estimate(question.name(capital)).at(capital)),
                        question.target().stream()
                                .mapToObj(target -> Point.of(
                                        result.estimate(Question.CAPITAL).value(), target)))
                .toList();
        double most = found.stream().mapToDouble(Point::x).max().orElseThrow();
        if (found.stream().noneMatch(point -> point.y() > 0) || (found.size() == 1 && !(rate * most > 0))) {
            return List.of();
        }
        return List.of(Plot.of(
                "Ruin against capital",
                Axis.linear("capital"),
                Axis.log("probability of ruin"),
                new Series("estimates", Series.Style.DOTS, found),
                Series.of("Lundberg's bound", Series.Style.DASHED, 0, most, capital -> Math.exp(-rate * capital)),
                Series.of(
                        "Cramer-Lundberg",
                        Series.Style.DASHED,
                        0,
                        most,
                        capital -> constant * Math.exp(-rate * capital))));
    }
}
