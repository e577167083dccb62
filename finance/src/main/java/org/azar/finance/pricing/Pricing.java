package org.azar.finance.pricing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Value;
import org.azar.api.run.Job;
import org.azar.api.run.Problem;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.Crude;
import org.azar.finance.analytic.ClosedForms;
import org.azar.finance.market.Market;
import org.azar.finance.option.Contract;
import org.azar.finance.path.Timeline;
import org.azar.rng.RandomStream;

/**
 * The price of a contract in a market, by simulation. It is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Result result = Pricing.of(AsianOption.call(55, 1.0, 64), Market.blackScholes(50, 0.05, 0.3))
 *         .greeks(Greek.DELTA)
 *         .run(RunSettings.DEFAULT.withSeed(1).withAbsoluteError(1e-4));
 * Estimate price = Pricing.price(result);
 * Estimate delta = Pricing.greek(result, Greek.DELTA);
 * }</pre>
 *
 * <p>The settings may list an {@link OptionMethod} and any general methods. Without controls of its own,
 * {@code ControlVariates} takes the contract's; without a direction, {@code Stratified} takes the drift or the contract's trend.
 */
public final class Pricing implements Problem {
    private final Valuation valuation;
    private final OptionalInt steps;

    private Pricing(Contract contract, Market market, List<Greek> greeks, OptionalInt steps) {
        valuation = Valuation.of(contract, market, greeks, steps);
        this.steps = steps;
    }

    /** Throws {@link IllegalArgumentException} if the contract does not suit the market, or {@link InvalidInputException} if its formula is at fault. */
    public static Pricing of(Contract contract, Market market) {
        return new Pricing(contract, market, List.of(), OptionalInt.empty());
    }

    /** Estimates these too, beside any that were asked for before. */
    public Pricing greeks(Greek... greeks) {
        Stream<Greek> all = Stream.concat(valuation.greeks().stream(), Stream.of(greeks));
        return new Pricing(
                valuation.contract(), valuation.market(), all.distinct().toList(), steps);
    }

    /** Sets the fewest steps of a path, where steps matter: under Heston's model, and for a formula that reads the path. */
    public Pricing steps(int count) {
        new Domain(1, Timeline.MOST_SHOCKS, true, "from 1 to " + Wording.count(Timeline.MOST_SHOCKS))
                .check("steps", count);
        return new Pricing(valuation.contract(), valuation.market(), valuation.greeks(), OptionalInt.of(count));
    }

    /** The price in the result of a pricing. */
    public static Estimate price(Result result) {
        return result.estimate(Valuation.PRICE);
    }

    /** A Greek that was asked for. With several assets, only rho and theta can be read without naming one. */
    public static Estimate greek(Result result, Greek greek) {
        return result.estimate(greek.output());
    }

    /** The delta, gamma or vega in one of several assets. */
    public static Estimate greek(Result result, Greek greek, String asset) {
        return result.estimate(greek.output(asset));
    }

    /** The exact price, if a formula gives it. */
    public OptionalDouble closedForm() {
        return ClosedForms.of(valuation.contract(), valuation.market());
    }

    /** The result has the estimate {@code price}, and the value {@code closed_form} if there is one. */
    @Override
    public Job job(RunSettings settings, RunControl control) {
        OptionModel model = OptionModel.of(valuation);
        var specialist = new OptionSpecialist(valuation);
        List<Method> methods = settings.method();
        if (valuation.isCertain() && !methods.stream().allMatch(Auto.class::isInstance)) {
            // Nothing is drawn for a general method to work on.
            methods = Stream.concat(methods.stream().filter(specialist::handles), Stream.of(new Crude()))
                    .toList();
        }
        return Simulation.of(model)
                .outputs(model.outputs())
                .specialist(specialist)
                .job(settings.withMethod(methods), control)
                .andThen(this::finish)
                .withWarnings(result -> valuation.market().warnings());
    }

    private Result finish(Result result) {
        long seed = RandomStream.deriveSeed(result.sampling().orElseThrow().seed(), -1);
        Result.Builder finished =
                result.toBuilder().charts(() -> PathChart.of(valuation.contract(), valuation.market(), seed));
        closedForm().ifPresent(price -> finished.value("closed_form", Value.of(price)));

        if (valuation.hasGridBias()) {
            finished.note("Paths take " + Wording.count(valuation.timeline().steps())
                    + " steps. The interval leaves out their bias; raise steps to see it.");
        }
        return finished.build();
    }
}
