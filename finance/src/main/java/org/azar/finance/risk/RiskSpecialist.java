package org.azar.finance.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.azar.api.input.Wording;
import org.azar.api.method.Candidate;
import org.azar.api.method.Control;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Specialist;
import org.azar.api.method.TaskMethod;
import org.azar.api.model.Output;
import org.azar.api.result.Warning;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.CrossEntropy;
import org.azar.estimators.method.Stratified;
import org.azar.finance.quadratic.Quadratic;
import org.azar.finance.quadratic.TiltMixture;
import org.azar.formula.Formula;
import org.azar.formula.FormulaModel;

/** Carries out the methods that rest on an approximation of the loss, and offers the delta-gamma tilt to {@code auto}. */
record RiskSpecialist(LossModel model) implements Specialist {
    /** Without controls of its own, {@code control-variates} takes the approximation. */
    private static final Method CONTROLS = ControlVariates.of();

    /** With more factors than this, a search for every tail costs more than it gains. */
    private static final int MOST_SEARCHED = 1000;

    /** The strata of {@code auto}, and the cells of a mixture that is not stratified. */
    private static final int USUAL_CELLS = 128;

    /** With more bands than this, filling them all costs more than they gain. */
    private static final int MOST_CELLS = 256;

    /** The untilted half of the paths may never see a tail that is rarer than this. */
    private static final double UNSEEN = 1e-4;

    @Override
    public boolean handles(Method method) {
        return method instanceof RiskMethod || method.equals(CONTROLS);
    }

    @Override
    public void check(List<Method> named) {
        TaskMethod.among(named, RiskMethod.class);
    }

    @Override
    public Offer offer(Plan given, Pilot pilot) {
        if (model.book().isRiskless()) {
            return Offer.only(Candidate.of(given, new Auto()));
        }
        Quadratic form = model.book().deltaGamma();
        var planner = new TiltPlanner(model, form, pilot);
        Optional<String> doubt = planner.doubt(given);
        if (doubt.isEmpty() && planner.hasTilts()) {
            TiltMixture loose = planner.mixture(USUAL_CELLS, false);
            Optional<TiltMixture> banded = loose.stratified(pilot.newStream());
            Plan plan = planner.plan(given, banded.orElse(loose)).withMethod(new RiskMethod.DeltaGamma().name());
            Method strata = new Stratified(null, Map.of(), USUAL_CELLS, Stratified.Allocation.PROPORTIONAL);
            Candidate candidate = banded.isPresent()
                    ? Candidate.of(plan.withLeadingCoordinate(), strata)
                    : Candidate.of(plan, new Auto());
            return Offer.against(given, List.of(candidate));
        }
        Plan plain = doubt.map(why -> given.withNote("delta-gamma was not used, since " + why + "."))
                .orElse(given);
        return planner.targets().findAny().isPresent() && form.factors() <= MOST_SEARCHED
                ? Offer.against(plain, List.of(Candidate.of(plain, new CrossEntropy())))
                : Offer.only(Candidate.of(plain, new Auto()));
    }

    @Override
    public Candidate prepare(Plan given, List<Method> named, Pilot pilot) {
        Optional<RiskMethod> own = TaskMethod.among(named, RiskMethod.class);
        int strata = named.stream()
                .mapToInt(method -> method instanceof Stratified stratified ? stratified.strata() : 0)
                .sum();
        if (strata == 0 && named.stream().noneMatch(this::handles)) {
            return Candidate.of(given);
        }
        if (model.book().isRiskless()) {
            return Candidate.of(given.withMethod("crude"));
        }
        Quadratic full = model.book().deltaGamma();
        Quadratic form = own.orElse(null) instanceof RiskMethod.Delta ? full.linear() : full;
        var planner = new TiltPlanner(model, form, pilot);
        Optional<String> doubt = own.flatMap(any -> planner.doubt(given));
        int cells = strata > 0 ? Math.min(strata, MOST_CELLS) : own.isPresent() && planner.hasTilts() ? USUAL_CELLS : 1;
        TiltMixture loose =
                own.isPresent() ? planner.mixture(cells, doubt.isPresent()) : TiltMixture.plain(form, cells);
        Optional<TiltMixture> banded =
                strata > 0 && form.spread() > 0 ? loose.stratified(pilot.newStream()) : Optional.empty();
        TiltMixture mixture = banded.orElse(loose);
        Plan plan = planner.plan(given, mixture);
        plan = banded.isPresent() ? plan.withLeadingCoordinate() : plan;
        if (own.isPresent()) {
            plan = plan.withMethod(own.get().name());
            if (doubt.isPresent()) {
                String message = own.get().name() + " is in doubt here, since " + doubt.get()
                        + ", so half of the paths are drawn without it. Leave run.method out.";
                plan = planner.targets().anyMatch(target -> target.probability(form) < UNSEEN)
                        ? plan.withWarning(new Warning("poor-approximation", message))
                        : plan.withNote(message);
            }
        }
        return Candidate.of(named.contains(CONTROLS) ? controlled(plan, model.under(mixture), planner) : plan);
    }

    /** A control's formula, and its mean. */
    private record Known(Formula value, double mean) {}

    /** The delta-gamma approximation itself, and its tails on either side of each output's. */
    private static Plan controlled(Plan plan, LossModel model, TiltPlanner planner) {
        Quadratic form = model.book().deltaGamma();
        FormulaModel columns = FormulaModel.of(plan.model());
        Formula approximation = columns.scope().variable(LossModel.DELTA_GAMMA);
        Map<String, Known> byLabel = new LinkedHashMap<>();
        if (form.isNormal() && !model.proposal().isWeighted()) {
            byLabel.put(LossModel.DELTA_GAMMA, new Known(approximation, form.centre()));
        }
        for (TargetTail target : planner.targets().limit(4).toList()) {
            if (form.spread() > 0 && target.probability(form) > 1e-100) {
                double side = target.side();
                for (double times : new double[] {0.5, 0.7, 1, 1.4, 2}) {
                    double x = times == 1 ? target.start(form) : form.leaving(times * target.probability(form), side);
                    String label = LossModel.DELTA_GAMMA + (side > 0 ? " above " : " below ") + x;
                    byLabel.put(label, new Known(target.passing(approximation, x), form.beyond(x, side)));
                }
            }
        }
        List<Control> controls = new ArrayList<>();
        for (Map.Entry<String, Known> known : byLabel.entrySet()) {
            String column = columns.unusedName("(" + known.getKey() + ")");
            columns = columns.with(column, known.getValue().value);
            controls.add(new Control(
                    Wording.quote(known.getKey()), model.weighted(Output.mean(column)), known.getValue().mean));
        }
        return plan.with(columns).withControls(controls).withMethod("control-variates");
    }
}
