package org.azar.app.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.azar.api.input.Wording;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Variant;
import org.azar.api.result.Warning;

/** Writes a result for a person to read. */
public final class ConsoleResult {
    private ConsoleResult() {}

    public static String of(Result result, Timing timing) {
        List<String> parts = new ArrayList<>();
        double confidence = result.sampling().map(Sampling::confidence).orElse(Double.NaN);
        if (!result.estimates().isEmpty()) {
            parts.add(estimates("output", result.estimates().entrySet(), confidence));
        }
        result.variants()
                .forEach((name, variant) -> parts.add(estimates("variant " + name, rowsOf(variant), confidence)));
        if (!result.values().isEmpty()) {
            var values = new TextTable("ll");
            result.values()
                    .forEach((name, value) ->
                            values.add(name, value instanceof Value.Group group ? members(group) : inline(value)));
            parts.add(values.toString());
        }
        result.tables().values().stream().filter(Table::brief).forEach(table -> parts.add(table(table)));
        result.notes().forEach(note -> parts.add(TextTable.wrap(note, 0) + "\n"));
        result.warnings().forEach(warning -> parts.add(of(warning)));
        parts.add(footer(result, timing));
        return String.join("\n", parts);
    }

    public static String of(Warning warning) {
        return TextTable.wrap("Warning (" + warning.code() + "): " + warning.message(), 2) + "\n";
    }

    private static String table(Table table) {
        List<List<Value>> rows = table.rows().get().toList();
        var text = new TextTable(IntStream.range(0, table.columns().size())
                .mapToObj(i -> rows.stream().allMatch(row -> row.get(i) instanceof Value.Real) ? "r" : "l")
                .collect(Collectors.joining()));
        text.add(table.columns().toArray(String[]::new));
        rows.forEach(row -> text.add(row.stream().map(ConsoleResult::inline).toArray(String[]::new)));
        return text.toString();
    }

    private static String estimates(
            String heading, Collection<Map.Entry<String, Estimate>> estimates, double confidence) {
        var table = new TextTable("lrrrr");
        estimateRows(heading, estimates, confidence).forEach(row -> table.add(row.toArray(String[]::new)));
        return table.toString();
    }

    /** A variant's estimates and then their changes, each with its heading. */
    public static List<Map.Entry<String, Estimate>> rowsOf(Variant variant) {
        List<Map.Entry<String, Estimate>> rows =
                new ArrayList<>(variant.estimates().entrySet());
        variant.differences().forEach((output, change) -> rows.add(Map.entry("change of " + output, change)));
        return rows;
    }

    /** The headings and then a row for each estimate, rounded to its error. */
    public static List<List<String>> estimateRows(
            String heading, Collection<Map.Entry<String, Estimate>> estimates, double confidence) {
        boolean gains = estimates.stream()
                .map(Map.Entry::getValue)
                .anyMatch(each -> each.varianceRatio() > 1 || each.varianceRatio() < 1);
        String interval = Double.isNaN(confidence) ? "bounds" : Wording.number(100 * confidence) + "% interval";
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(heading, "estimate", "std error", interval, "variance ratio")));
        estimates.forEach(estimate -> {
            Rounded shown = Rounded.of(estimate.getValue());
            String ratio = roughly(estimate.getValue().varianceRatio());
            String range = shown.low() + " to " + shown.high();
            rows.add(List.of(estimate.getKey(), shown.value(), shown.stdError(), range, ratio));
        });
        return rows.stream().map(row -> row.subList(0, gains ? 5 : 4)).toList();
    }

    /** A number to two significant digits; nothing if it is undefined. */
    static String roughly(double number) {
        if (!Double.isFinite(number)) {
            return "";
        }
        return number >= 1e6
                ? String.format(Locale.ROOT, "%.1e", number).replaceFirst("e\\+0?", "e")
                : Wording.number(
                        BigDecimal.valueOf(number).round(new MathContext(2)).doubleValue());
    }

    private static String members(Value.Group group) {
        return group.members().entrySet().stream()
                .map(member -> member.getKey() + ": " + inline(member.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** A value on one line. */
    public static String inline(Value value) {
        if (value instanceof Value.Real real) {
            return Double.isNaN(real.value()) ? "undefined" : Wording.number(real.value());
        }
        if (value instanceof Value.Sequence sequence) {
            return sequence.items().stream().map(ConsoleResult::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Value.Group group) {
            return "{" + members(group) + "}";
        }
        return value instanceof Value.Text text ? text.value() : String.valueOf(((Value.Flag) value).value());
    }

    /** What a status tells the reader; nothing if the run is done. */
    public static String of(Status status) {
        return switch (status) {
            case DONE -> "";
            case BUDGET -> "The budget ran out first. Raise run.max_samples or run.max_seconds, or ask for less.\n";
            case INTERRUPTED -> "Interrupted: this is the result so far.\n";
        };
    }

    private static String footer(Result result, Timing timing) {
        String sampled = result.sampling()
                .map(run -> "%s samples, method %s, seed %s, "
                        .formatted(Wording.count(run.samples()), run.method(), run.seed()))
                .orElse("");
        return of(result.status()) + sampled + timing + "\n";
    }
}
