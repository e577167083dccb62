package org.azar.finance.pricing;

import java.util.List;
import java.util.Optional;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Sobol;
import org.azar.finance.drift.TwoStageTilt;
import org.azar.finance.payoff.Custom;

/**
 * The step that shapes an option's model to the methods that were asked for. It finds the valuation in the plan, and so serves each
 * variant alike.
 *
 * @param own the method that needs the contract, if any
 * @param controlled whether to add the product's controls
 * @param points whether evenly spread points follow, which gain from principal components
 * @param strata whether strata follow, which need a leading direction
 */
record Tuning(Optional<OptionMethod> own, boolean controlled, boolean points, boolean strata) implements Method {
    @Override
    public String name() {
        return "";
    }

    @Override
    public Stage stage() {
        return Stage.MODEL;
    }

    @Override
    public Plan apply(Plan plan) {
        var model = (OptionModel) plan.model();
        Valuation valuation = model.valuation();
        if (controlled && valuation.product() instanceof Custom) {
            throw ControlVariates.of().refusal("a custom payoff has no control of known mean");
        }
        own.filter(any -> !valuation.isCertain()).ifPresent(method -> {
            Optional<String> objection = method instanceof OptionMethod.BarrierTilt
                    ? TwoStageTilt.objection(valuation.contract(), valuation.market())
                    : Optional.of(
                                    "it needs an arithmetic Asian, or a basket whose weights are not negative and whose assets move together, with constant volatility and no cash dividends")
                            .filter(any -> method instanceof OptionMethod.Preintegration
                                    && model.preintegrated().isEmpty());
            if (objection.isPresent()) {
                throw method.refusal(objection.get());
            }
        });
        return plan;
    }

    @Override
    public List<Plan> tune(Plan given, Pilot pilot) {
        var tuner = new Tuner(given, pilot);
        if (tuner.isCertain()) {
            return List.of(tuner.plan(tuner.plain(false), false));
        }
        OptionModel model = tuner.plain(points || strata);
        Plan plan;
        if (own.orElse(null) instanceof OptionMethod.OptimalDrift drift) {
            plan = tuner.drifted(drift.strataAlong(), points || strata, controlled);
        } else if (own.orElse(null) instanceof OptionMethod.BarrierTilt) {
            plan = tuner.tilted(model, controlled);
        } else {
            plan = own.flatMap(any -> tuner.preintegrated(controlled)).orElseGet(() -> tuner.plan(model, controlled));
        }
        // A custom payoff's trend is only a guess, which a pilot can better.
        boolean leads = strata && (own.isPresent() || !(model.valuation().product() instanceof Custom));
        return List.of(leads ? plan.withLeadingCoordinate() : plan);
    }

    /** The second step of {@code auto}: Sobol points, if the first one turned the coordinates for them. */
    record Points() implements Method {
        @Override
        public String name() {
            return "";
        }

        @Override
        public Stage stage() {
            return Stage.POINTS;
        }

        @Override
        public Plan apply(Plan plan) {
            Method points = plan.hasLeadingCoordinate() ? new Sobol() : new Crude();
            return points.apply(plan).withMethod(points.name());
        }
    }

    /** Chooses the model for {@code auto}. If it is open, a custom payoff is left as formulas for the general {@code auto}. */
    record Automatic(boolean open) implements Method {
        @Override
        public String name() {
            return "";
        }

        @Override
        public Stage stage() {
            return Stage.MODEL;
        }

        @Override
        public List<Plan> tune(Plan plan, Pilot pilot) {
            Valuation valuation = ((OptionModel) plan.model()).valuation();
            return List.of(
                    open
                                    && valuation.greeks().isEmpty()
                                    && !valuation.isCertain()
                                    && valuation.product() instanceof Custom custom
                            ? plan.with(custom.formulas(valuation.market(), valuation.timeline()))
                            : new Tuner(plan, pilot).best());
        }
    }
}
