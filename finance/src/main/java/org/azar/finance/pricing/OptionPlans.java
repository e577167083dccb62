package org.azar.finance.pricing;

import static java.util.Objects.requireNonNull;
import static org.azar.rng.numeric.LinearAlgebra.norm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.azar.api.input.Wording;
import org.azar.api.method.Candidate;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.result.Estimate;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Sobol;
import org.azar.finance.drift.AsianDrift;
import org.azar.finance.drift.DriftSearch;
import org.azar.finance.drift.Drifts;
import org.azar.finance.drift.TwoStageTilt;
import org.azar.finance.greek.Stencil;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.payoff.American;
import org.azar.finance.payoff.Custom;
import org.azar.finance.payoff.Product;

/** Makes the plans of one valuation. An American option's rule is fitted first. */
final class OptionPlans {
    private static final int PILOT_PATHS = 4096;

    /** Beyond a drift of this length, too few plain paths pay for a pilot to judge them. */
    private static final double RARE = 2;

    private static final double DEFENSIVE_SHARE = 0.1;

    /** On a path of more steps than this, Sobol points may gain less than they cost. */
    private static final int SHORT_PATH = 32;

    private final Plan given;
    private final Pilot pilot;
    private final Valuation valuation;

    OptionPlans(Valuation asked, Plan given, Pilot pilot) {
        this.pilot = pilot;

        valuation = asked.product() instanceof American american
                ? asked.with(american.fitted(asked.market(), asked.timeline(), pilot))
                : asked;
        String exercise = valuation.product().isSettled()
                ? "Exercising today is worth more than holding on."
                : "The rule of exercise was fitted on other paths than those that price it. No rule beats the best one, so the price leans low, and that bias is not in the interval.";
        this.given = asked.product() instanceof American ? given.withNote(exercise) : given;
    }

    boolean isCertain() {
        return valuation.isCertain();
    }

    OptionModel plain(boolean rotated) {
        OptionModel model = OptionModel.of(valuation);
        return rotated ? model.rotated(valuation.rotationFrom(valuation.trend())) : model;
    }

    Plan plan(OptionModel model, boolean controlled) {
        return plan(given, model, controlled);
    }

    private Plan plan(Plan start, OptionModel model, boolean controlled) {
        Plan plan = start.with(controlled ? model : model.withoutControls()).withOutputs(model.outputs());
        Map<Stencil.Technique, List<String>> greeks = model.stencils().stream()
                .skip(isCertain() ? model.stencils().size() : 1)
                .collect(Collectors.groupingBy(
                        Stencil::technique, TreeMap::new, Collectors.mapping(Stencil::name, Collectors.toList())));
        for (Map.Entry<Stencil.Technique, List<String>> each : greeks.entrySet()) {
            plan = plan.withNote(
                    Wording.allOf(each.getValue()) + ": " + each.getKey().wording() + ".");
        }
        plan = model.proposal().isPresent() ? plan.with(Weighting.PLAIN) : plan;
        return controlled ? plan.withControls(model.controls()).withMethod("control-variates") : plan;
    }

    Plan tilted(OptionModel model, boolean controlled) {
        var tilt = new TwoStageTilt(valuation.contract(), valuation.market(), valuation.timeline());
        return plan(given.withMethod("barrier-tilt"), model.shifted(tilt), controlled);
    }

    Plan drifted(OptionMethod.Direction along, boolean rotated, boolean controlled) {
        Optional<DriftSearch> search =
                along == OptionMethod.Direction.HESSIAN ? Optional.of(search()) : Optional.empty();
        Optional<Drifts> drifts = AsianDrift.of(valuation.contract(), valuation.market(), valuation.timeline())
                .or(() -> search.orElseGet(this::search).drifts());
        if (drifts.isEmpty()) {
            return plan(given.withMethod("crude"), plain(rotated), controlled)
                    .withNote("No drift was added, since the search found no path that pays.");
        }
        double[] first = search.flatMap(DriftSearch::leadingCurvature)
                .orElse(drifts.get().main());
        OptionModel model =
                rotated && norm(first) > 0.1 ? plain(false).rotated(valuation.rotationFrom(first)) : plain(rotated);
        return plan(given.withMethod("optimal-drift"), model.shifted(drifts.get()), controlled);
    }

    private DriftSearch search() {
        return new DriftSearch(valuation.payoff(), valuation.rotationFrom(valuation.trend()), pilot);
    }

    /** Its column no longer shows the variance of crude sampling, so a pilot under the drift measures that. */
    Optional<Plan> preintegrated(boolean controlled) {
        return plain(false).preintegrated().map(model -> {
            OptionModel raw = OptionModel.of(valuation.withoutGreeks());
            OptionModel shifted = AsianDrift.of(valuation.contract(), valuation.market(), valuation.timeline())
                    .or(() -> search().drifts())
                    .map(raw::shifted)
                    .orElse(raw);
            Estimate seen =
                    requireNonNull(pilot.run(plan(shifted, false), PILOT_PATHS).get(Valuation.PRICE));
            double crude = seen.varianceRatio() * seen.stdError() * seen.stdError() * PILOT_PATHS;
            return plan(given.withMethod("preintegration"), model, controlled)
                    .withBaseline(Valuation.PRICE, any -> crude);
        });
    }

    Plan crude() {
        return plan(plain(false), false);
    }

    /** Importance sampling if the paths that pay are unusual, and controls unless they are rare. */
    List<Candidate> candidates() {
        OptionModel model = plain(true);
        Product product = valuation.product();
        Optional<Drifts> drifts = search().drifts();
        double reach = drifts.map(found -> norm(found.main())).orElse(0.0);
        List<Candidate> candidates = new ArrayList<>();
        if (TwoStageTilt.objection(valuation.contract(), valuation.market()).isEmpty()) {
            candidates.add(Candidate.of(tilted(model, false), new Sobol()));
        } else if (reach > 1) {
            boolean rebated = valuation.contract() instanceof BarrierOption option && option.rebate() > 0;
            Drifts found = drifts.orElseThrow();
            OptionModel shifted =
                    model.shifted(product instanceof Custom || rebated ? found.defended(DEFENSIVE_SHARE) : found);
            Plan plan = plan(given.withMethod("optimal-drift"), shifted, product.hasCloseControl());
            candidates.add(Candidate.of(plan, new Sobol()));
        }
        if (candidates.isEmpty() || (drifts.isPresent() && reach < RARE)) {
            candidates.add(Candidate.of(plan(model, !(product instanceof Custom)), new Sobol()));
            if (valuation.timeline().steps() > SHORT_PATH) {
                candidates.add(Candidate.of(plan(plain(false), !(product instanceof Custom)), new Crude()));
            }
        }
        return candidates;
    }
}
