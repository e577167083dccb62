package org.azar.finance.payoff;

import static org.azar.rng.numeric.LinearAlgebra.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.model.Draws;
import org.azar.finance.analytic.Black;
import org.azar.finance.market.Market;
import org.azar.finance.option.BasketOption;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/** An option on a weighted sum. Its control is the option on a geometric mean of like size, or for a spread the sum itself. */
record Basket(BasketOption option) implements Product {
    @Override
    public double[] dates() {
        return new double[] {option.maturity()};
    }

    @Override
    public Regularity regularity() {
        return Regularity.CONTINUOUS;
    }

    @Override
    public boolean hasCloseControl() {
        return option.strike() > 0
                && option.weights().stream().allMatch(weight -> weight >= 0)
                && option.weights().stream().anyMatch(weight -> weight > 0);
    }

    @Override
    public double[] trend(Market market, Timeline timeline) {
        int last = timeline.steps() - 1;
        List<Double> weights = option.weights();
        return Product.gradient(market, timeline, (step, asset) -> step == last ? weights.get((int) asset) : 0);
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        var paths = new PricePaths(market, timeline);
        List<Black> marginals = marginals(market, timeline);
        double[] weights =
                option.weights().stream().mapToDouble(Double::doubleValue).toArray();
        double[] sizes = new double[weights.length];
        Arrays.setAll(sizes, i -> weights[i] * marginals.get(i).forward());
        double total = DoubleStream.of(sizes).sum();
        double[] powers = DoubleStream.of(sizes).map(size -> size / total).toArray();
        double spread = norm(trend(market, timeline)) / total;
        double[] logs = marginals.stream()
                .mapToDouble(each -> Math.log(each.forward()) - Math.pow(each.deviation(), 2) / 2)
                .toArray();
        double logMean = IntStream.range(0, logs.length)
                .mapToDouble(i -> powers[i] * logs[i])
                .sum();
        var vanilla = new Vanilla(option.right(), option.strike(), option.maturity(), OptionalDouble.empty());
        boolean geometric = hasCloseControl();
        double[] prices = new double[Draws.CAPACITY];
        return (draws, value, control) -> {
            int size = draws.size();
            paths.runThrough(draws);
            Arrays.fill(value, 0);
            Arrays.fill(control, geometric ? Math.log(total) - spread * spread / 2 - logMean : -total);
            for (int i = 0; i < weights.length; i++) {
                ColumnMath.exp(paths.logPrice(i), prices, size);
                Columns.addScaled(prices, weights[i], value, size);
                if (geometric) {
                    Columns.addScaled(paths.logShadow(i), powers[i], control, size);
                } else {
                    ColumnMath.exp(paths.logShadow(i), prices, size);
                    Columns.addScaled(prices, weights[i], control, size);
                }
            }
            Vanilla.hinge(option.right(), option.strike(), market.discount(timeline.maturity()), value, size);
            if (geometric) {
                vanilla.centred(control, new Black(total, spread), control, size);
            }
        };
    }

    private static List<Black> marginals(Market market, Timeline timeline) {
        return PricePaths.shadowOf(market, timeline).assets().stream()
                .map(asset -> Black.of(asset, market.rate(), timeline.maturity()))
                .toList();
    }

    @Override
    public Optional<Product> integrated(Market market, Timeline timeline, double[] direction) {
        boolean rising = hasCloseControl()
                && Preintegrated.suits(market, timeline)
                && timeline.steps() == 1
                && direction.length > 1
                && terms(market, timeline, direction).stream()
                        .allMatch(term -> term.weight() == 0 || term.slope() >= 0);
        if (!rising) {
            return Optional.empty();
        }
        return Optional.of(new Preintegrated(this, (near, steps) -> {
            var paths = new PricePaths(near, steps);
            List<LognormalSum.Term> terms = terms(near, steps, direction);
            double discount = near.discount(steps.maturity());
            return new LognormalSum(option.right(), option.strike(), discount, terms, (draws, logs) -> {
                paths.runThrough(draws);
                for (int i = 0; i < logs.length; i++) {
                    System.arraycopy(paths.logPrice(i), 0, logs[i], 0, draws.size());
                }
            });
        }));
    }

    private List<LognormalSum.Term> terms(Market market, Timeline timeline, double[] direction) {
        List<Black> marginals = marginals(market, timeline);
        double[][] loadings = market.loadings();
        IntToDoubleFunction along = i -> IntStream.range(0, loadings.length)
                .mapToDouble(k -> loadings[k][i] * direction[k])
                .sum();
        List<LognormalSum.Term> terms = new ArrayList<>();
        for (Black marginal : marginals) {
            int i = terms.size();
            terms.add(new LognormalSum.Term(
                    option.weights().get(i), marginal.forward(), marginal.deviation() * along.applyAsDouble(i)));
        }
        return terms;
    }
}
