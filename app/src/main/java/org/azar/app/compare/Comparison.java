package org.azar.app.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Bars;
import org.azar.api.chart.Chart;
import org.azar.api.input.Wording;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;

/** The results of several methods on one scenario, and how they compare. */
public final class Comparison {
    private static final String BASELINE = "crude";
    private static final String AUDITED = "auto";

    /** Estimates from 0 to this are taken for probabilities of rare events. */
    private static final double RARE = 0.01;

    private static final List<String> COLUMNS = List.of(
            "output",
            "method",
            "estimate",
            "std_error",
            "variance_ratio",
            "seconds",
            "efficiency",
            "samples_needed",
            "flags");

    /** Two estimates disagree if they are this many of their joint standard errors apart. */
    private static final double DISAGREEMENT = 4;

    private static final int MOST_CHARTS = 8;

    private final double precision;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, String> refusals = new LinkedHashMap<>();

    private record Entry(Result result, double seconds) {
        Stream<Warning> warningsAbout(String output) {
            return result.warnings().stream()
                    .filter(warning ->
                            warning.outputs().isEmpty() || warning.outputs().contains(output));
        }

        double samples() {
            return (double) result.sampling().map(Sampling::samples).orElse(0L);
        }
    }

    /** The precision is the relative half-width for which the samples needed are shown. */
    public Comparison(double precision) {
        this.precision = precision;
    }

    /** Of several runs by one method, the fastest counts. */
    public void add(String method, Result result, double seconds) {
        entries.merge(
                method,
                new Entry(result, seconds),
                (first, second) -> first.seconds <= second.seconds ? first : second);
    }

    public void leaveOut(String method, String reason) {
        refusals.put(method, reason);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public Result result(Status status) {
        Result.Builder result = Result.builder().status(status);
        List<List<Value>> rows = new ArrayList<>();
        List<String> outputs = entries.values().stream()
                .flatMap(entry -> entry.result.estimates().keySet().stream())
                .distinct()
                .toList();
        for (String output : outputs) {
            Map<String, Estimate> estimates = new LinkedHashMap<>();
            entries.forEach((method, entry) -> Optional.ofNullable(
                            entry.result.estimates().get(output))
                    .ifPresent(estimate -> estimates.put(method, estimate)));
            Optional<String> trusted = trusted(output, estimates);
            List<String> outliers = estimates.keySet().stream()
                    .filter(method -> trusted.filter(best -> disagree(estimates, method, best))
                            .isPresent())
                    .toList();
            estimates.forEach((method, estimate) -> rows.add(row(output, method, estimate, outliers.contains(method))));
            if (!outliers.isEmpty()) {
                result.warning(new Warning(
                                "methods-disagree",
                                "%s %s from %s by more than the errors allow, and may have missed a way in which it comes about. Trust %3$s."
                                        .formatted(
                                                Wording.allOf(outliers),
                                                outliers.size() > 1 ? "differ" : "differs",
                                                trusted.orElseThrow()))
                        .about(List.of(output)));
            }
        }
        result.note(
                "efficiency is crude sampling's variance times seconds over the method's. samples_needed is for an interval of "
                        + Wording.number(100 * precision)
                        + "% to each side, if the error falls as the root of the samples.");
        refusals.forEach((method, reason) -> result.note("Left out " + method + ": " + reason + "."));
        return result.table("comparison", Table.of(COLUMNS, rows))
                .charts(() -> outputs.stream()
                        .limit(MOST_CHARTS)
                        .map(output -> efficiencies(output, rows))
                        .toList())
                .build();
    }

    private static Chart efficiencies(String output, List<List<Value>> rows) {
        return new Bars(
                "Efficiency for " + output,
                "How many times sooner than crude sampling each method reaches a given accuracy.",
                Axis.log("efficiency"),
                rows.stream()
                        .filter(row -> row.get(0).equals(Value.of(output)))
                        .map(row -> Bars.Bar.of(
                                ((Value.Text) row.get(1)).value()
                                        + (row.get(COLUMNS.indexOf("flags")).equals(Value.of("")) ? "" : " (flagged)"),
                                row.get(COLUMNS.indexOf("efficiency")).number()))
                        .sorted(Comparator.comparingDouble(bar -> -bar.value()))
                        .toList());
    }

    private List<Value> row(String output, String method, Estimate estimate, boolean outlier) {
        Entry entry = requireNonNull(entries.get(method));
        Entry crude = entries.get(BASELINE);
        double speed = crude == null ? Double.NaN : crude.seconds / crude.samples() / (entry.seconds / entry.samples());
        double needed = entry.samples() * Math.pow(estimate.halfWidth() / (precision * estimate.value()), 2);
        Stream<String> codes = entry.warningsAbout(output).map(Warning::code);
        List<Value> row = new ArrayList<>(List.of(Value.of(output), Value.of(method)));
        row.addAll(Table.row(
                estimate.value(),
                rounded(estimate.stdError()),
                rounded(estimate.varianceRatio()),
                rounded(entry.seconds),
                rounded(estimate.varianceRatio() * speed),
                Math.ceil(rounded(needed))));
        row.add(Value.of(Stream.concat(Stream.of("disagrees").filter(any -> outlier), codes)
                .distinct()
                .collect(Collectors.joining(" "))));
        return row;
    }

    /**
     * Of the methods that disagree with another, the one to believe. Their number is no guide, since many can miss the same rare cause.
     * To miss one makes an event look rarer than it is, so among probabilities the most that is shown for certain stands. Otherwise a
     * method with no warning comes first, and then {@code auto}, which audits its sampler.
     */
    private Optional<String> trusted(String output, Map<String, Estimate> estimates) {
        ToLongFunction<String> quarrels = method -> estimates.keySet().stream()
                .filter(other -> disagree(estimates, method, other))
                .count();
        boolean rare =
                estimates.values().stream().allMatch(estimate -> !(estimate.value() < 0 || estimate.value() > RARE));
        Comparator<String> order = rare
                ? Comparator.comparingDouble(method -> {
                    Estimate estimate = requireNonNull(estimates.get(method));
                    return DISAGREEMENT * spread(estimate) - estimate.value();
                })
                : Comparator.comparing((String method) -> requireNonNull(entries.get(method))
                                .warningsAbout(output)
                                .findAny()
                                .isPresent())
                        .thenComparing(method -> !method.equals(AUDITED))
                        .thenComparingLong(quarrels);
        return estimates.keySet().stream()
                .filter(method -> quarrels.applyAsLong(method) > 0)
                .min(order);
    }

    private static boolean disagree(Map<String, Estimate> estimates, String first, String second) {
        Estimate a = requireNonNull(estimates.get(first));
        Estimate b = requireNonNull(estimates.get(second));
        return Math.abs(a.value() - b.value())
                > DISAGREEMENT * Math.hypot(spread(a), spread(b)) + 1e-12 * Math.abs(a.value());
    }

    /** An interval from a few hits is wider than its standard error shows. */
    private static double spread(Estimate estimate) {
        return Math.max(estimate.stdError(), estimate.halfWidth() / 2);
    }

    private static double rounded(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
                : Double.NaN;
    }
}
