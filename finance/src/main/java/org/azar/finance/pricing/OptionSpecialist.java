package org.azar.finance.pricing;

import java.util.List;
import org.azar.api.method.Candidate;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Specialist;
import org.azar.api.method.TaskMethod;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.LatinHypercube;
import org.azar.estimators.method.Sobol;
import org.azar.estimators.method.Stratified;
import org.azar.finance.drift.TwoStageTilt;
import org.azar.finance.payoff.Custom;

/** Carries out the methods that need to know the contract, and offers the best of them to {@code auto}. */
record OptionSpecialist(Valuation valuation) implements Specialist {
    /** Without controls of its own, {@code control-variates} takes the contract's. */
    private static final Method CONTROLS = ControlVariates.of();

    @Override
    public boolean handles(Method method) {
        return method instanceof OptionMethod || method.equals(CONTROLS);
    }

    @Override
    public void check(List<Method> named) {
        OptionMethod own = TaskMethod.among(named, OptionMethod.class).orElse(null);
        if (named.contains(CONTROLS) && valuation.product() instanceof Custom) {
            throw CONTROLS.refusal("a custom payoff has no control of known mean");
        }
        if (valuation.isCertain()) {
            return;
        }
        if (own instanceof OptionMethod.BarrierTilt tilt) {
            TwoStageTilt.objection(valuation.contract(), valuation.market()).ifPresent(why -> {
                throw tilt.refusal(why);
            });
        }
        if (own instanceof OptionMethod.Preintegration
                && OptionModel.of(valuation).preintegrated().isEmpty()) {
            throw own.refusal(
                    "it needs an arithmetic Asian, or a basket whose weights are not negative and whose assets"
                            + " move together, with constant volatility and no cash dividends");
        }
    }

    @Override
    public Candidate prepare(Plan given, List<Method> named, Pilot pilot) {
        var plans = new OptionPlans(valuation, given, pilot);
        if (plans.isCertain()) {
            return Candidate.of(plans.crude());
        }
        OptionMethod own = TaskMethod.among(named, OptionMethod.class).orElse(null);
        boolean controlled = named.contains(CONTROLS);
        boolean strata = named.stream().anyMatch(Stratified.class::isInstance);
        // Evenly spread points gain from principal components, and strata need a leading direction.
        boolean rotated = strata
                || named.stream()
                        .anyMatch(method ->
                                method instanceof Sobol || method instanceof LatinHypercube || method instanceof Auto);
        Plan plan;
        if (own instanceof OptionMethod.OptimalDrift drift) {
            plan = plans.drifted(drift.strataAlong(), rotated, controlled);
        } else if (own instanceof OptionMethod.BarrierTilt) {
            plan = plans.tilted(plans.plain(rotated), controlled);
        } else if (own instanceof OptionMethod.Preintegration) {
            plan = plans.preintegrated(controlled).orElseThrow();
        } else {
            plan = plans.plan(plans.plain(rotated), controlled);
        }
        // A custom payoff's trend is only a guess, which a pilot can better.
        boolean leads = strata && (own != null || !(valuation.product() instanceof Custom));
        return Candidate.of(leads ? plan.withLeadingCoordinate() : plan);
    }

    @Override
    public Offer offer(Plan given, Pilot pilot) {
        if (valuation.product() instanceof Custom custom && valuation.greeks().isEmpty() && !valuation.isCertain()) {
            // The general methods can see into a formula.
            return Offer.only(
                    Candidate.of(given.with(custom.formulas(valuation.market(), valuation.timeline())), new Auto()));
        }
        var plans = new OptionPlans(valuation, given, pilot);
        if (plans.isCertain()) {
            return Offer.only(Candidate.of(plans.crude(), new Crude()));
        }
        return plans.preintegrated(true)
                .map(plan -> Offer.only(Candidate.of(plan, new Sobol())))
                .orElseGet(() -> Offer.against(plans.crude(), plans.candidates()));
    }
}
