package org.azar.markov.plugin;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Bars;
import org.azar.api.chart.Chart;
import org.azar.api.chart.HeatMap;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Series;
import org.azar.api.result.Result;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.markov.chain.CommunicatingClass;
import org.azar.markov.chain.MarkovChain;
import org.azar.markov.chain.Mixing;
import org.azar.rng.Columns;

/** The exact analysis of a chain, as the values and tables of a result. */
record ChainReport(MarkovChain chain, Set<Integer> targets, int steps, boolean estimated) {
    /** Up to so many states, whole matrices are among the values. */
    private static final int MOST_IN_MATRICES = 12;

    private static final int MOST_BARS = 18;
    private static final int MOST_MAPPED = 64;

    void addTo(Result.Builder result) {
        List<CommunicatingClass> closed = chain.closedClasses();
        int size = chain.states().size();
        if (estimated) {
            result.value("matrix", matrix(chain::row));
        }
        result.value("irreducible", new Value.Flag(chain.isIrreducible()))
                .value("period", Value.of(closed.size() == 1 ? closed.get(0).period() : Double.NaN))
                .value("reversible", new Value.Flag(chain.isReversible()))
                .value("doeblin", Value.of(chain.doeblin()));
        double[] within = new double[size];
        closed.forEach(each -> Columns.add(within, chain.stationary(each), within, size));
        if (closed.size() == 1) {
            result.value("stationary", byState(within));
        } else {
            result.value(
                    "stationary_laws",
                    group(
                            closed.stream(),
                            this::nameOf,
                            each -> group(
                                    each.states().stream(), chain.states()::get, state -> Value.of(within[state]))));
            result.warning(
                    new Warning(
                            "reducible",
                            "The chain has " + closed.size()
                                    + " closed classes, so no single stationary distribution: where it ends depends on where it starts. See absorption."));
        }
        result.charts(() -> charts(within));
        double[] returns = DoubleStream.of(within).map(share -> 1 / share).toArray();
        result.value("mean_return_time", byState(returns));
        result.table(
                "states",
                new Table(
                        List.of("state", "stationary", "mean_return_time"),
                        () -> IntStream.range(0, size)
                                .mapToObj(i -> List.of(
                                        Value.of(chain.states().get(i)), Value.of(within[i]), Value.of(returns[i]))),
                        false));
        if (!targets.isEmpty()) {
            result.value("hitting_time", byState(chain.hittingTimes(targets)));
        }
        if (size <= MOST_IN_MATRICES) {
            List<double[]> to = IntStream.range(0, size)
                    .mapToObj(state -> chain.hittingTimes(Set.of(state)))
                    .toList();
            result.value(
                    "mean_hitting_time",
                    matrix(from -> to.stream().mapToDouble(times -> times[from]).toArray()));
            chain.reversed()
                    .filter(any -> !chain.isReversible())
                    .ifPresent(reversed -> result.value("reversed", matrix(reversed::row)));
        }
        if (!chain.isIrreducible()) {
            addClasses(closed, result);
        }
        if (closed.size() == 1) {
            addMixing(closed.get(0).period() == 1, result);
        }
    }

    private List<Chart> charts(double[] stationary) {
        int size = stationary.length;
        Bars distribution = new Bars(
                "The stationary distribution",
                (size > MOST_BARS ? "The " + MOST_BARS + " likeliest states. " : "")
                        + (chain.closedClasses().size() > 1 ? "Within each closed class." : ""),
                Axis.linear("probability"),
                IntStream.range(0, size)
                        .boxed()
                        .sorted(Comparator.comparingDouble(state -> -stationary[state]))
                        .limit(MOST_BARS)
                        .sorted()
                        .map(state -> Bars.Bar.of(chain.states().get(state), stationary[state]))
                        .toList());
        return size > MOST_MAPPED
                ? List.of(distribution)
                : List.of(
                        distribution,
                        HeatMap.of(
                                "Transitions",
                                new HeatMap.Side("from", chain.states()),
                                new HeatMap.Side("to", chain.states()),
                                "probability",
                                (from, to) -> chain.row(from)[to]));
    }

    private void addClasses(List<CommunicatingClass> closed, Result.Builder result) {
        result.value(
                "classes",
                group(
                        chain.classes().stream(),
                        this::nameOf,
                        each -> new Value.Group(new TreeMap<>(Map.of(
                                "states",
                                new Value.Sequence(each.states().stream()
                                        .map(chain.states()::get)
                                        .map(Value::of)
                                        .toList()),
                                "closed",
                                new Value.Flag(each.closed()),
                                "period",
                                Value.of(each.period()))))));
        Map<Integer, double[]> ends = chain.absorption();
        double[] times = chain.hittingTimes(
                closed.stream().flatMap(each -> each.states().stream()).collect(Collectors.toSet()));
        result.value(
                "absorption",
                group(
                        ends.keySet().stream(),
                        chain.states()::get,
                        from -> group(
                                IntStream.range(0, closed.size()).boxed(),
                                end -> nameOf(closed.get(end)),
                                end -> Value.of(requireNonNull(ends.get(from))[end]))));
        result.value(
                "absorption_time", group(ends.keySet().stream(), chain.states()::get, from -> Value.of(times[from])));
    }

    private void addMixing(boolean aperiodic, Result.Builder result) {
        var mixing = Mixing.of(chain);
        OptionalLong time = aperiodic ? mixing.time() : OptionalLong.empty();
        double[] distances = mixing.distances(Math.min(steps, 1000));
        double kept = 1 - chain.doeblin();
        result.value("mixing_time", Value.of(time.isPresent() ? (double) time.getAsLong() : Double.NaN));
        result.table(
                "distance",
                new Table(
                        List.of("step", "distance", "doeblin_bound"),
                        () -> IntStream.range(0, distances.length)
                                .mapToObj(i -> Table.row(i + 1, distances[i], Math.pow(kept, i + 1))),
                        distances.length <= 50));
        double[] each =
                IntStream.rangeClosed(1, distances.length).asDoubleStream().toArray();
        result.charts(() -> each.length < 2
                ? List.of()
                : List.of(Plot.of(
                        "Distance to stationarity",
                        Axis.linear("step"),
                        Axis.log("total variation, from the worst start"),
                        Series.of("distance", Series.Style.LINE, each, distances),
                        Series.of(
                                "Doeblin's bound",
                                Series.Style.DASHED,
                                1,
                                each.length,
                                step -> Math.pow(kept, step)))));
        if (!mixing.isExact()) {
            result.note("The distances and the mixing time are the worst of a few starts, and so are lower bounds.");
        }
    }

    /** A class goes by the name of its first state. */
    private String nameOf(CommunicatingClass each) {
        return chain.states().get(each.states().get(0));
    }

    private Value byState(double[] numbers) {
        return group(
                IntStream.range(0, numbers.length).boxed(), chain.states()::get, state -> Value.of(numbers[state]));
    }

    private Value matrix(IntFunction<double[]> rows) {
        return group(
                IntStream.range(0, chain.states().size()).boxed(),
                chain.states()::get,
                from -> byState(rows.apply(from)));
    }

    private static <T> Value group(Stream<T> items, Function<T, String> name, Function<T, Value> value) {
        Map<String, Value> members = new LinkedHashMap<>();
        items.forEach(item -> members.put(name.apply(item), value.apply(item)));
        return new Value.Group(members);
    }
}
