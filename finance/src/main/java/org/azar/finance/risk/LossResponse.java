package org.azar.finance.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.finance.loss.Book;
import org.azar.finance.market.Asset;
import org.azar.finance.quadratic.Quadratic;
import org.azar.formula.Questions;
import org.azar.rng.RandomStream;
import org.azar.rng.numeric.Bracket;
import org.azar.rng.numeric.Bracket.Midpoint;

/** What the outputs' formulas make of the loss, as seen by trying them on a wide range of losses. */
final class LossResponse {
    private static final int MIDDLE = Draws.CAPACITY / 2;
    private static final int BISECTIONS = 64;

    private final double[] losses = new double[Draws.CAPACITY];
    private final double[] tried = new double[Draws.CAPACITY];
    private final List<String> names;
    private final Model.Evaluator evaluator;
    private final double[][] results;
    private final double[][] columns;

    LossResponse(Book book, Questions questions) {
        Quadratic form = book.deltaGamma();
        DoubleStream spots = book.portfolio().market().assets().stream().mapToDouble(Asset::spot);
        double unit = form.spread() + 1e-4 * spots.max().orElseThrow();
        Arrays.setAll(losses, i -> form.centre() + unit * Math.sinh((i - MIDDLE) / 16.0));
        Model.Evaluator copying =
                (draws, out) -> Stream.of(out).forEach(column -> System.arraycopy(tried, 0, column, 0, draws.size()));
        Model model = questions.on(Model.of(LossModel.COLUMNS, () -> copying)).model();
        names = model.columns();
        evaluator = model.evaluator();
        results = new double[names.size()][Draws.CAPACITY];
        columns = new double[names.size()][Draws.CAPACITY];
        System.arraycopy(losses, 0, tried, 0, losses.length);
        evaluator.evaluate(Draws.of(RandomStream.of(0, 0), Draws.CAPACITY), columns);
    }

    private double[] column(String name) {
        return columns[names.indexOf(name)];
    }

    /** Whether the output is a statistic of the loss itself. */
    boolean isOfLoss(Output output) {
        return output.condition().isEmpty() && Arrays.equals(column(output.column()), losses);
    }

    /** The tail whose probability the output is, if it is that of just one. */
    Optional<TargetTail> eventOf(Output output) {
        double[] flags = column(output.column());
        IntStream changes = IntStream.range(1, flags.length).filter(i -> flags[i] != flags[i - 1]);
        if (!(output.statistic() instanceof Statistic.Probability)
                || output.condition().isPresent()
                || changes.count() != 1) {
            return Optional.empty();
        }
        return edge(output.column(), 0, 1).map(threshold -> new TargetTail.Beyond(threshold, flags[0] == 0 ? 1 : -1));
    }

    /** The tails on which alone an output rests; none if ordinary losses matter to it too. */
    List<TargetTail> targetsOf(Output output) {
        Statistic statistic = output.statistic();
        double ofShortfall =
                statistic instanceof Statistic.ExpectedShortfall tail ? Math.max(0.5, tail.level()) : Double.NaN;
        double level = statistic instanceof Statistic.Quantile quantile ? quantile.level() : ofShortfall;
        String name = output.condition().orElse(output.column());
        double[] values = column(name);
        List<TargetTail> targets = new ArrayList<>();
        for (int way : new int[] {1, -1}) {
            if (output.condition().isPresent() || Double.isNaN(level)) {
                edge(name, MIDDLE, way).ifPresent(threshold -> targets.add(new TargetTail.Beyond(threshold, way)));
            } else if ((level >= 0.5 ? 1 : -1) * (values[MIDDLE + way * (MIDDLE - 1)] - values[MIDDLE]) > 0) {
                targets.add(new TargetTail.Extreme(Math.min(level, 1 - level), way));
            }
        }
        return targets;
    }

    /** Whether ordinary losses add to the output's sums, so that the weights' own error would show in it. */
    boolean countsOrdinaryLosses(Output output) {
        Statistic statistic = output.statistic();
        if (output.condition().isPresent()) {
            return column(output.condition().get())[MIDDLE] != 0;
        }
        if (statistic instanceof Statistic.Mean || statistic instanceof Statistic.Probability) {
            return column(output.column())[MIDDLE] != 0;
        }
        return !(statistic instanceof Statistic.Quantile || statistic instanceof Statistic.ExpectedShortfall);
    }

    /** The loss at which a column first changes, going one way from a place in the range. */
    private Optional<Double> edge(String name, int from, int way) {
        double[] values = column(name);
        int place = from;
        while (place >= 0 && place < values.length && values[place] == values[from]) {
            place += way;
        }
        if (place < 0 || place == values.length) {
            return Optional.empty();
        }
        return Optional.of(new Bracket(losses[place - way], losses[place])
                .bisect(loss -> valueAt(name, loss) == values[from], Midpoint.ARITHMETIC, BISECTIONS)
                .inside());
    }

    private double valueAt(String name, double loss) {
        tried[0] = loss;
        evaluator.evaluate(Draws.of(RandomStream.of(0, 0), 1), results);
        return results[names.indexOf(name)][0];
    }
}
