package org.azar.markov.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.chart.Chart;
import org.azar.api.input.Wording;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;
import org.azar.api.run.RunControl;
import org.azar.markov.series.Diagnostics;
import org.azar.markov.series.Samples;

/** What a run says of a posterior beside its means: intervals, the mode, whether the chains can be trusted, and the draws. */
final class PosteriorSummary {
    private static final double AGREEMENT = 1.01;

    /** With many unknowns, the largest R-hat of sound chains passes the usual bar by chance. */
    private static final double AGREEMENT_OF_MANY = 1.02;

    private static final double FEWEST_EFFECTIVE = 100;
    private static final double TOLERATED_DIVERGENCES = 1e-3;
    private static final int MOST_CANDIDATES = 500;
    private static final int MOST_DRAWN = 6;

    private final Posterior posterior;
    private final Samples samples;
    private final List<String> names;

    /** By coordinate and chain. */
    private final List<double[][]> draws;

    private final List<Diagnostics> diagnostics;

    PosteriorSummary(Posterior posterior, Samples samples, RunControl control) {
        this.posterior = posterior;
        this.samples = samples;
        names = posterior.coordinates().stream().map(Coordinate::name).toList();
        draws = IntStream.range(0, names.size()).mapToObj(samples::draws).toList();
        diagnostics = control.inParallel(names.size(), i -> Diagnostics.of(draws.get(i)));
    }

    void addTo(Result.Builder result, double confidence) {
        List<PosteriorWalker> walkers =
                samples.walkers().stream().map(PosteriorWalker.class::cast).toList();
        long divergences =
                walkers.stream().mapToLong(PosteriorWalker::divergences).sum();
        Optional<double[]> mode = mode();
        List<Coordinate> coordinates = posterior.coordinates();
        IntToDoubleFunction atMode =
                i -> mode.map(at -> coordinates.get(i).value(at[i])).orElse(Double.NaN);
        long evaluations =
                walkers.stream().mapToLong(PosteriorWalker::evaluations).sum();
        Sampling run = result.build().sampling().orElseThrow();
        IntFunction<Value> interval = i -> new Value.Sequence(Table.row(samples.centralInterval(i, confidence)));
        result.sampling(new Sampling(run.seed(), run.method(), run.samples(), evaluations, confidence))
                .value("credible_interval", Value.Group.of(names, interval))
                .value("map", each(atMode))
                .value("r_hat", each(i -> diagnostics.get(i).rHat()))
                .value("ess_bulk", each(i -> Math.rint(diagnostics.get(i).bulkEss())))
                .value("ess_tail", each(i -> Math.rint(diagnostics.get(i).tailEss())))
                .value("divergences", Value.of((double) divergences))
                .table("draws", table())
                .charts(this::charts);
        List<String> doubtful = IntStream.range(0, names.size())
                .filter(this::isDoubtful)
                .mapToObj(names::get)
                .toList();
        if (!doubtful.isEmpty()) {
            String message =
                    "the chains disagree, are stuck, or have barely moved (see r_hat and ess_bulk), so no figure can be trusted."
                            + " Run longer, or look for several modes or a posterior that the data and priors do not pin down.";
            result.warning(new Warning("not-converged", message).about(doubtful));
        }
        if ((double) divergences > TOLERATED_DIVERGENCES * (double) samples.steps()) {
            String message =
                    " transitions diverged, so a part of the posterior may be missed. Raise the method's acceptance,"
                            + " write an effect as its scale times a standard normal, or use gibbs if the density jumps.";
            result.warning(new Warning("divergences", Wording.count(divergences) + message));
        }
        if (samples.thinning() > 1) {
            result.note("Means rest on every step. The draws, their intervals and the diagnostics keep one step in "
                    + Wording.count(samples.thinning()) + ".");
        }
    }

    /** Of many unknowns, those whose chains are worth least. */
    private List<Chart> charts() {
        return IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> diagnostics.get(i).bulkEss()))
                .limit(MOST_DRAWN)
                .sorted()
                .flatMap(i -> samples.charts(names.get(i), i).stream())
                .toList();
    }

    /** A whole number may rightly never move, if every chain agrees on it. */
    private boolean isDoubtful(int i) {
        Diagnostics own = diagnostics.get(i);
        if (posterior.coordinates().get(i).isWhole()) {
            return own.rHat() > AGREEMENT_OF_MANY;
        }
        return !(own.rHat() <= (names.size() > 20 ? AGREEMENT_OF_MANY : AGREEMENT) && own.bulkEss() >= FEWEST_EFFECTIVE)
                || Stream.of(draws.get(i))
                        .anyMatch(chain -> DoubleStream.of(chain).allMatch(draw -> draw == chain[0]));
    }

    private Value each(IntToDoubleFunction number) {
        return Value.Group.of(names, i -> Value.of(number.applyAsDouble(i)));
    }

    /** From the highest of some of the draws. */
    private Optional<double[]> mode() {
        LogDensity density = posterior.density(false);
        int chains = draws.get(0).length;
        int length = draws.get(0)[0].length;
        double[][] points = new double[MOST_CANDIDATES][names.size()];
        double[] spreads = new double[names.size()];
        double[] column = new double[MOST_CANDIDATES];
        for (int i = 0; i < spreads.length; i++) {
            for (int k = 0; k < column.length; k++) {
                points[k][i] =
                        column[k] = density.coordinate(i).free(draws.get(i)[k % chains][k * length / column.length]);
            }
            Arrays.sort(column);
            spreads[i] = (column[column.length * 5 / 6] - column[column.length / 6]) / 2 + 1e-30;
        }
        return ModeFinder.from(
                density, Collections.max(List.of(points), Comparator.comparingDouble(density::at)), spreads);
    }

    /** With the columns that R's posterior package reads. */
    private Table table() {
        int length = draws.get(0)[0].length;
        List<String> columns = new ArrayList<>(List.of(".chain", ".iteration", ".draw"));
        columns.addAll(names);
        IntFunction<double[]> row = draw -> {
            IntStream place = IntStream.of(draw / length + 1, draw % length + 1, draw + 1);
            DoubleStream values = draws.stream().mapToDouble(chains -> chains[draw / length][draw % length]);
            return DoubleStream.concat(place.asDoubleStream(), values).toArray();
        };
        int count = draws.get(0).length * length;
        return Table.streamed(columns, () -> IntStream.range(0, count).mapToObj(row));
    }
}
