package org.azar.insurance.account;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.formula.Questions;
import org.azar.insurance.claim.Payment;
import org.azar.rng.Columns;
import org.azar.rng.RandomStream;

/** How an output's formulas respond to the year. It belongs to one thread. */
public final class Response {
    private final Account account;
    private final Output output;
    private final Set<String> variables = new TreeSet<>();
    private final Optional<String> bare;
    private final Model model;
    private final Model.Evaluator evaluator;
    private final double[][] inputs;
    private final double[][] results;
    private final double[] work = new double[Draws.CAPACITY];
    private final Map<String, Account.Route> routes = new TreeMap<>();

    /** An output's values in some years, and whether each counts: 1 if it meets the condition, or there is none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Values(double[] values, double[] counts) {}

    public Response(Account account, Questions questions, Output output) {
        this.account = account;
        this.output = output;
        output.columns()
                .forEach(column -> variables.addAll(questions.formula(column).arguments()));
        variables.retainAll(account.variables());
        variables.forEach(variable -> account.route(variable).ifPresent(route -> routes.put(variable, route)));
        bare = output.condition().isEmpty() ? questions.formula(output.column()).asArgument() : Optional.empty();
        inputs = new double[account.variables().size()][Draws.CAPACITY];
        Model.Evaluator copying = (draws, out) ->
                IntStream.range(0, out.length).forEach(i -> System.arraycopy(inputs[i], 0, out[i], 0, draws.size()));
        model = questions
                .on(Model.of(account.variables(), () -> copying))
                .model()
                .only(output.columns());
        evaluator = model.evaluator();
        results = new double[model.columns().size()][Draws.CAPACITY];
    }

    public Output output() {
        return output;
    }

    /** The level of a quantile or an expected shortfall; NaN for any other statistic. */
    public double level() {
        if (output.statistic() instanceof Statistic.Quantile quantile) {
            return quantile.level();
        }
        return output.statistic() instanceof Statistic.ExpectedShortfall shortfall ? shortfall.level() : Double.NaN;
    }

    /** The variables that it uses. */
    public Set<String> variables() {
        return variables;
    }

    /** The variable of which it is a plain statistic, if it is one. */
    public Optional<String> bare() {
        return bare;
    }

    /** The one total of which all its variables are functions, if there is one. */
    public Optional<RandomTotal> total() {
        List<RandomTotal> totals =
                routes.values().stream().map(Account.Route::total).distinct().toList();
        return routes.size() < variables.size() || totals.size() > 1
                ? Optional.empty()
                : Optional.of(totals.isEmpty() ? new RandomTotal(List.of()) : totals.get(0));
    }

    /** Its {@link #total} or, if it has none, those of the gross and the kept payments. */
    public List<RandomTotal> totals() {
        return total().map(List::of)
                .orElseGet(() -> List.of(account.totalOf(Terms::gross), account.totalOf(Terms::kept)));
    }

    /** At values of one of its {@link #totals}. */
    public Values along(RandomTotal total, double[] sums) {
        double usual = total.typical();
        return total().isPresent()
                ? atTotals(sums)
                : atMultiples(DoubleStream.of(sums).map(sum -> sum / usual).toArray());
    }

    /** At values of its {@link #total}. */
    public Values atTotals(double[] totals) {
        return over(
                totals,
                (batch, size) -> routes.forEach((variable, route) ->
                        route.outer().apply(batch, inputs[account.variables().indexOf(variable)], size)));
    }

    /** In usual years whose sums are scaled by these factors. */
    public Values atMultiples(double[] factors) {
        return over(factors, (batch, size) -> {
            for (int line = 0; line < account.lines().size(); line++) {
                Terms terms = account.lines().get(line);
                double claims = terms.line().frequency().mean();
                double[] usual = {typical(terms, terms.subject()), typical(terms, terms.kept()), claims};
                for (int i = 0; i < usual.length; i++) {
                    Columns.affine(batch, usual[i], 0, Account.inputs(inputs, line)[i], size);
                }
            }
            account.settle(inputs, work, size);
        });
    }

    private static double typical(Terms terms, Payment payment) {
        return new RandomTotal(List.of(terms.part(0, payment))).typical();
    }

    /** The power of one huge claim in a line as which its value grows; 0 if it stays bounded, or stops counting. */
    public double growth(int line) {
        Terms terms = account.lines().get(line);
        double[] claims = {1e30, 1e40};
        Values far = over(claims, (batch, size) -> {
            Stream.of(inputs).forEach(column -> Arrays.fill(column, 0));
            double[][] own = Account.inputs(inputs, line);
            terms.subject().apply(batch, own[0], size);
            terms.kept().apply(batch, own[1], size);
            Arrays.fill(own[2], 1);
            account.settle(inputs, work, size);
        });
        double power = Double.isInfinite(far.values[1])
                ? Double.POSITIVE_INFINITY
                : Math.log10(Math.abs(far.values[1] / far.values[0])) / 10;
        boolean upperTailCounts = !(output.statistic() instanceof Statistic.Quantile)
                && !(output.statistic() instanceof Statistic.ExpectedShortfall && far.values[1] < 0);
        return far.counts[1] == 1 && upperTailCounts && power > 0.02 ? Math.rint(1e6 * power) / 1e6 : 0;
    }

    private Values over(double[] points, BiConsumer<double[], Integer> fill) {
        var all = new Values(new double[points.length], new double[points.length]);
        Arrays.fill(all.counts, 1);
        for (int first = 0; first < points.length; first += Draws.CAPACITY) {
            int size = Math.min(Draws.CAPACITY, points.length - first);
            fill.accept(Arrays.copyOfRange(points, first, first + size), size);
            evaluator.evaluate(Draws.of(RandomStream.of(0, 0), size), results);
            System.arraycopy(results[model.columns().indexOf(output.column())], 0, all.values, first, size);
            if (output.condition().isPresent()) {
                System.arraycopy(
                        results[model.columns().indexOf(output.condition().get())], 0, all.counts, first, size);
            }
        }
        return all;
    }
}
