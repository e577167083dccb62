package org.azar.finance.pricing;

import static org.azar.rng.numeric.LinearAlgebra.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.azar.api.method.Control;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.finance.drift.Proposal;
import org.azar.finance.greek.BumpedMarket;
import org.azar.finance.greek.Stencil;
import org.azar.finance.path.Rotation;
import org.azar.finance.path.Shocks;
import org.azar.finance.payoff.Payoff;
import org.azar.rng.Columns;
import org.jspecify.annotations.Nullable;

/**
 * A valuation as a model, with a column for the price and each Greek, one for the control of each, and one for the log weight.
 *
 * @param rotation turns coordinates into shocks
 * @param integrated whether the product has integrated the first coordinate, which is then not drawn
 */
record OptionModel(
        Valuation valuation, List<Stencil> stencils, Rotation rotation, boolean integrated, Optional<Proposal> proposal)
        implements Model {
    static final String LOG_WEIGHT = "(log weight)";

    static OptionModel of(Valuation valuation) {
        return new OptionModel(valuation, valuation.stencils(), Rotation.NONE, false, Optional.empty());
    }

    static String control(String output) {
        return output + " (control)";
    }

    OptionModel rotated(Rotation other) {
        return new OptionModel(valuation, stencils, other, integrated, proposal);
    }

    OptionModel withoutControls() {
        return new OptionModel(
                valuation.with(valuation.product().withoutControl()), stencils, rotation, integrated, proposal);
    }

    OptionModel shifted(Proposal other) {
        return new OptionModel(valuation, stencils, rotation, integrated, Optional.of(other));
    }

    /** The model with its trend integrated out, if the product can do that. */
    Optional<OptionModel> preintegrated() {
        double[] trend = valuation.trend();
        Rotation along = valuation.rotationFrom(trend);
        if (!(norm(trend) > 0)) {
            return Optional.empty();
        }
        return valuation
                .product()
                .integrated(valuation.market(), valuation.timeline(), along.apply(new double[] {1}, trend.length))
                .map(valuation::with)
                .map(smooth -> new OptionModel(smooth, smooth.stencils(), along, true, Optional.empty()));
    }

    Map<String, Output> outputs() {
        Map<String, Output> outputs = new LinkedHashMap<>();
        stencils.forEach(stencil -> outputs.put(stencil.name(), mean(stencil.name())));
        return outputs;
    }

    List<Control> controls() {
        return stencils.stream()
                .limit(valuation.product().hasCloseControl() ? 8 : 1)
                .map(stencil ->
                        new Control("of " + stencil.name(), mean(control(stencil.name())), 0, rounding(stencil)))
                .toList();
    }

    /** A difference magnifies the rounding of prices by its coefficients. */
    private double rounding(Stencil stencil) {
        DoubleStream sizes = stencil.terms().stream().mapToDouble(term -> Math.abs(term.coefficient()));
        double spot = valuation.market().asset().spot();
        return stencil.terms().size() == 1 ? 0 : 1e-14 * spot * sizes.sum();
    }

    private Output mean(String column) {
        return proposal.isPresent() ? Output.mean(column).weighted(LOG_WEIGHT) : Output.mean(column);
    }

    @Override
    public List<String> columns() {
        List<String> columns =
                new ArrayList<>(stencils.stream().map(Stencil::name).toList());
        stencils.forEach(stencil -> columns.add(control(stencil.name())));
        columns.add(LOG_WEIGHT);
        return columns;
    }

    @Override
    public boolean isConstant(String column) {
        Stream<Stencil> empty =
                stencils.stream().filter(stencil -> stencil.terms().isEmpty());
        return valuation.isCertain() || empty.map(Stencil::name).anyMatch(column::equals);
    }

    @Override
    public Evaluator evaluator() {
        if (stencils.size() > 1 || rotation.rank() > 0 || proposal.isPresent()) {
            return new StoredShocks();
        }
        Payoff payoff = valuation.payoff();
        return (draws, columns) -> payoff.value(draws, columns[0], columns[1]);
    }

    /** Holds the shocks, and values them in each bumped market in turn. */
    private final class StoredShocks implements Evaluator {
        private final Map<BumpedMarket, Use> uses = new LinkedHashMap<>();
        private final double[] value = new double[Draws.CAPACITY];
        private final double[] control = new double[Draws.CAPACITY];
        private final double[] work = new double[Draws.CAPACITY];
        private final double[][] scratch =
                new double[proposal.map(Proposal::scratchColumns).orElse(0)][Draws.CAPACITY];
        private final Shocks shocks;
        private @Nullable Shocks followed;

        /** The payoff in one bumped market, and its coefficient in each output that has it. */
        private record Use(Payoff payoff, Map<Integer, Double> coefficients) {}

        StoredShocks() {
            for (int output = 0; output < stencils.size(); output++) {
                for (Stencil.Term term : stencils.get(output).terms()) {
                    Use use = uses.computeIfAbsent(
                            term.bumped(),
                            bumped -> new Use(
                                    valuation.product().payoff(bumped.market(), bumped.timeline()), new TreeMap<>()));
                    use.coefficients.put(output, term.coefficient());
                }
            }
            shocks = newShocks();
        }

        private Shocks newShocks() {
            return Shocks.takenBy(
                    draws -> uses.values().iterator().next().payoff.value(draws, value, control));
        }

        @Override
        public void evaluate(Draws draws, double[][] columns) {
            int size = draws.size();
            Stream.of(columns).forEach(column -> Arrays.fill(column, 0));
            shocks.load(draws, integrated ? 1 : 0);
            rotation.apply(shocks, work);
            proposal.ifPresent(each -> each.move(shocks, draws, scratch, columns[2 * stencils.size()]));
            uses.forEach((bumped, use) -> {
                valueFrom(bumped, use.payoff, size);
                use.coefficients.forEach((output, coefficient) -> {
                    Columns.addScaled(value, coefficient, columns[output], size);
                    Columns.addScaled(control, coefficient, columns[stencils.size() + output], size);
                });
            });
        }

        private void valueFrom(BumpedMarket bumped, Payoff payoff, int size) {
            if (bumped.anchor().isEmpty()) {
                shocks.rewind(size);
                payoff.value(shocks, value, control);
                return;
            }
            followed = Objects.requireNonNullElseGet(followed, this::newShocks);
            followed.copy(shocks);
            bumped.follow(followed, work);
            payoff.value(followed, value, control);
            Columns.multiply(value, work, value, size);
            Columns.multiply(control, work, control, size);
        }
    }
}
