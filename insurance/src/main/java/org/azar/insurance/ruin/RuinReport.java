package org.azar.insurance.ruin;

import java.util.ArrayList;
import java.util.List;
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
            List<List<Value>> rows = new ArrayList<>();
            for (double capital : question.capitals()) {
                Estimate estimate = result.estimate(question.name(capital));
                double bound = Math.exp(-rate * capital);
                rows.add(Table.row(capital, estimate.value(), estimate.stdError(), bound, constant * bound));
            }
            List<String> columns =
                    List.of("capital", "ruin_probability", "std_error", "lundberg_bound", "cramer_lundberg");
            described.table("ruin", Table.of(columns, rows));
        }
        if (process.loading() >= 5 && Double.isFinite(process.loading())) {
            described.note("The premiums are " + Wording.number(1 + process.loading())
                    + " times the mean claims. A loading of 20% is written 0.2 or 20%.");
        }
        return described.charts(() -> charts(result, rate, constant)).build();
    }

    private List<Chart> charts(Result result, double rate, double constant) {
        List<Point> found = new ArrayList<>();
        question.capitals()
                .forEach(u -> found.add(result.estimate(question.name(u)).at(u)));
        question.target()
                .ifPresent(target -> found.add(Point.of(Ruin.capital(result).value(), target)));
        double most = found.stream().mapToDouble(Point::x).max().orElseThrow();
        if (found.stream().noneMatch(point -> point.y() > 0) || (found.size() == 1 && !(rate * most > 0))) {
            return List.of();
        }
        return List.of(Plot.of("Ruin against capital", Axis.linear("capital"), Axis.log("probability of ruin"))
                .with(new Series("estimates", Series.Style.DOTS, found))
                .with(Series.of("Lundberg's bound", Series.Style.DASHED, 0, most, u -> Math.exp(-rate * u)))
                .with(Series.of("Cramer-Lundberg", Series.Style.DASHED, 0, most, u -> constant * Math.exp(-rate * u))));
    }
}
