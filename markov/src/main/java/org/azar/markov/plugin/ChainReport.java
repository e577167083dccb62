package org.azar.markov.plugin;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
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
            result.value("matrix", matrix(chain));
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
            IntFunction<Value> ofClass = k -> byState(closed.get(k).states(), state -> Value.of(within[state]));
            String message = "The chain has " + closed.size() + " closed classes, so no single stationary distribution:"
                    + " where it ends depends on where it starts. See absorption.";
            result.value("stationary_laws", byClass(closed, ofClass)).warning(new Warning("reducible", message));
        }
        result.charts(() -> charts(within));
        double[] returns = DoubleStream.of(within).map(share -> 1 / share).toArray();
        result.value("mean_return_time", byState(returns));
        Supplier<Stream<List<Value>>> rows = () -> IntStream.range(0, size)
                .mapToObj(i -> Table.labelledRow(chain.states().get(i), within[i], returns[i]));
        result.table("states", new Table(List.of("state", "stationary", "mean_return_time"), rows, false));
        if (!targets.isEmpty()) {
            result.value("hitting_time", byState(chain.hittingTimes(targets)));
        }
        if (size <= MOST_IN_MATRICES) {
            List<double[]> to = IntStream.range(0, size)
                    .mapToObj(state -> chain.hittingTimes(Set.of(state)))
                    .toList();
            IntFunction<Value> times = from -> Value.Group.of(chain.states(), i -> Value.of(to.get(i)[from]));
            result.value("mean_hitting_time", Value.Group.of(chain.states(), times));
            if (chain.isIrreducible() && !chain.isReversible()) {
                result.value("reversed", matrix(chain.reversed().orElseThrow()));
            }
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
        String caption = (size > MOST_BARS ? "The " + MOST_BARS + " likeliest states. " : "")
                + (chain.closedClasses().size() > 1 ? "Within each closed class." : "");
        List<Bars.Bar> bars = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(state -> -stationary[state]))
                .limit(MOST_BARS)
                .sorted()
                .map(state -> Bars.Bar.of(chain.states().get(state), stationary[state]))
                .toList();
        Bars distribution = new Bars("The stationary distribution", caption, Axis.linear("probability"), bars);
        if (size > MOST_MAPPED) {
            return List.of(distribution);
        }
        var from = new HeatMap.Side("from", chain.states());
        var to = new HeatMap.Side("to", chain.states());
        return List.of(distribution, HeatMap.of("Transitions", from, to, "probability", (i, j) -> chain.row(i)[j]));
    }

    private void addClasses(List<CommunicatingClass> closed, Result.Builder result) {
        List<CommunicatingClass> classes = chain.classes();
        result.value("classes", byClass(classes, k -> describe(classes.get(k))));
        Map<Integer, double[]> ends = chain.absorption();
        double[] times = chain.hittingTimes(
                closed.stream().flatMap(each -> each.states().stream()).collect(Collectors.toSet()));
        List<Integer> open = List.copyOf(ends.keySet());
        result.value(
                "absorption", byState(open, from -> byClass(closed, k -> Value.of(requireNonNull(ends.get(from))[k]))));
        result.value("absorption_time", byState(open, from -> Value.of(times[from])));
    }

    private void addMixing(boolean aperiodic, Result.Builder result) {
        var mixing = Mixing.of(chain);
        OptionalLong time = aperiodic ? mixing.time() : OptionalLong.empty();
        double[] distances = mixing.distances(Math.min(steps, 1000));
        double kept = 1 - chain.doeblin();
        result.value("mixing_time", Value.of(time.isPresent() ? (double) time.getAsLong() : Double.NaN));
        double[] step =
                IntStream.rangeClosed(1, distances.length).asDoubleStream().toArray();
        Supplier<Stream<List<Value>>> rows = () -> IntStream.range(0, step.length)
                .mapToObj(i -> Table.row(step[i], distances[i], Math.pow(kept, step[i])));
        result.table("distance", new Table(List.of("step", "distance", "doeblin_bound"), rows, step.length <= 50));
        if (step.length > 1) {
            Series found = Series.of("distance", Series.Style.LINE, step, distances);
            Series bound = Series.of("Doeblin's bound", Series.Style.DASHED, 1, step.length, t -> Math.pow(kept, t));
            Axis distance = Axis.log("total variation, from the worst start");
            result.charts(
                    () -> List.of(Plot.of("Distance to stationarity", Axis.linear("step"), distance, found, bound)));
        }
        if (!mixing.isExact()) {
            result.note("The distances and the mixing time are the worst of a few starts, and so are lower bounds.");
        }
    }

    private Value describe(CommunicatingClass each) {
        List<Value> states =
                each.states().stream().map(chain.states()::get).map(Value::of).toList();
        List<Value> facts = List.of(new Value.Flag(each.closed()), Value.of(each.period()), new Value.Sequence(states));
        return Value.Group.of(List.of("closed", "period", "states"), facts::get);
    }

    /** A class goes by the name of its first state. */
    private Value byClass(List<CommunicatingClass> classes, IntFunction<Value> value) {
        Stream<String> names =
                classes.stream().map(each -> chain.states().get(each.states().get(0)));
        return Value.Group.of(names.toList(), value);
    }

    private Value byState(double[] numbers) {
        return Value.Group.of(chain.states(), state -> Value.of(numbers[state]));
    }

    private Value byState(List<Integer> states, IntFunction<Value> value) {
        return Value.Group.of(states.stream().map(chain.states()::get).toList(), i -> value.apply(states.get(i)));
    }

    private Value matrix(MarkovChain of) {
        return Value.Group.of(chain.states(), from -> byState(of.row(from)));
    }
}
