package org.azar.app.report;

import com.samskivert.mustache.Mustache;
import java.util.ArrayList;
import java.util.List;
import org.azar.api.chart.Chart;
import org.azar.api.input.Wording;
import org.azar.api.result.Result;
import org.azar.api.result.Warning;
import org.azar.app.files.Resources;
import org.azar.app.output.ConsoleResult;
import org.azar.app.output.Timing;
import org.azar.app.output.Version;

/** Fills the page's template, which escapes all text but the page's own styles and scripts. */
public final class Report {
    private Report() {}

    record Figure(String title, String caption) {}

    record Fact(String name, String text) {}

    record Page(
            Provenance recipe,
            String status,
            List<Warning> warnings,
            List<HtmlTable> sheets,
            List<String> notes,
            List<Figure> figures,
            List<Fact> facts,
            String command,
            String charts,
            String style,
            String library,
            String script) {}

    public static String of(Result result, Timing timing, Provenance recipe) {
        List<Chart> charts = result.charts();
        var page = new Page(
                recipe,
                ConsoleResult.of(result.status()),
                result.warnings(),
                HtmlTable.of(result),
                result.notes(),
                charts.stream()
                        .map(chart -> new Figure(chart.title(), chart.caption()))
                        .toList(),
                facts(result, timing, recipe),
                recipe.commandLine(result.sampling()),
                ChartJson.of(charts),
                Resources.text(Report.class, "report.css"),
                charts.isEmpty() ? "" : Resources.text(Report.class, "echarts.min.js"),
                Resources.text(Report.class, "charts.js"));
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .compile(Resources.text(Report.class, "report.html"))
                .execute(page);
    }

    private static List<Fact> facts(Result result, Timing timing, Provenance recipe) {
        List<Fact> facts = new ArrayList<>();
        result.sampling().ifPresent(run -> {
            facts.add(new Fact("method", run.method()));
            if (run.samples() > 0) {
                facts.add(new Fact("seed", Long.toString(run.seed())));
                facts.add(new Fact("samples", Wording.count(run.samples())));
                facts.add(new Fact("evaluations", Wording.count(run.evaluations())));
            }
        });
        facts.add(new Fact("time", timing.toString()));
        facts.add(new Fact("version", "Azar " + Version.current() + " on Java " + Runtime.version()));
        facts.add(new Fact("plugins", String.join(", ", recipe.plugins())));
        recipe.data().forEach(file -> facts.add(new Fact(file.name(), "SHA-256 " + file.digest())));
        return facts;
    }
}
