package org.azar.finance.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.method.Control;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.model.Output;
import org.azar.api.result.Warning;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.CrossEntropy;
import org.azar.estimators.method.Stratified;
import org.azar.finance.quadratic.Quadratic;
import org.azar.finance.quadratic.TiltMixture;
import org.azar.formula.FormulaModel;

/**
 * The step that shapes a portfolio's model to the methods that were asked for. It finds the book in the plan, and so serves each
 * variant alike.
 *
 * @param own the tilt, if any
 * @param automatic whether to give the tilt up where it is in doubt
 * @param strata the number of strata that follow; 0 if none do
 */
record RiskTuning(Optional<RiskMethod> own, boolean automatic, boolean controlled, int strata) implements Method {
    /** The strata of {@code auto}, and the cells of a mixture that is not stratified. */
    static final int USUAL_CELLS = 128;

    /** With more bands than this, filling them all costs more than they gain. */
    private static final int MOST_CELLS = 256;

    /** The untilted half of the paths may never see a tail that is rarer than this. */
    private static final double UNSEEN = 1e-4;

    @Override
    public String name() {
        return "";
    }

    @Override
    public Stage stage() {
        return Stage.MODEL;
    }

    @Override
    public List<Plan> tune(Plan given, Pilot pilot) {
        Optional<LossModel> found = FormulaModel.of(given.model())
                .part(LossModel.class)
                .filter(model -> !model.book().isRiskless());
        return List.of(
                found.map(model -> tuned(given, model, pilot)).orElse(automatic ? given : given.withMethod("crude")));
    }

    private Plan tuned(Plan given, LossModel model, Pilot pilot) {
        Quadratic full = model.book().deltaGamma();
        Quadratic form = own.orElse(null) instanceof RiskMethod.Delta ? full.linear() : full;
        var tilting = new Tilting(model, form, pilot);
        Optional<String> doubt = own.flatMap(any -> tilting.doubt(given));
        if (automatic && (doubt.isPresent() || !tilting.hasTilts())) {
            return doubt.map(why -> given.withNote("delta-gamma was not used, since " + why + "."))
                    .orElse(given);
        }
        int cells = strata > 0 ? Math.min(strata, MOST_CELLS) : own.isPresent() && tilting.hasTilts() ? USUAL_CELLS : 1;
        TiltMixture loose =
                own.isPresent() ? tilting.mixture(cells, doubt.isPresent()) : TiltMixture.plain(form, cells);
        Optional<TiltMixture> banded = Optional.of(loose)
                .filter(any -> strata > 0 && form.spread() > 0)
                .flatMap(mixture -> mixture.stratified(pilot.newStream()));
        TiltMixture mixture = banded.orElse(loose);
        Plan plan = tilting.plan(given, mixture);
        plan = banded.isPresent() ? plan.withLeadingCoordinate() : plan;
        if (own.isPresent()) {
            plan = plan.withMethod(own.get().name());
            if (doubt.isPresent()) {
                String message = own.get().name() + " is in doubt here, since " + doubt.get()
                        + ", so half of the paths are drawn without it. Leave run.method out.";
                plan = tilting.aims().anyMatch(aim -> aim.chance(form) < UNSEEN)
                        ? plan.withWarning(new Warning("poor-approximation", message))
                        : plan.withNote(message);
            }
        }
        return controlled ? controlled(plan, model.under(mixture), tilting) : plan;
    }

    /** The delta-gamma approximation itself, and its tails on either side of each output's. */
    private static Plan controlled(Plan plan, LossModel model, Tilting tilting) {
        Quadratic form = model.book().deltaGamma();
        Map<String, Double> means = new LinkedHashMap<>();
        if (form.isNormal() && !model.law().isWeighted()) {
            means.put(LossModel.DELTA_GAMMA, form.centre());
        }
        tilting.aims()
                .limit(4)
                .filter(aim -> form.spread() > 0 && aim.chance(form) > 1e-100)
                .forEach(aim -> {
                    for (double times : new double[] {0.5, 0.7, 1, 1.4, 2}) {
                        double x = times == 1 ? aim.start(form) : form.leaving(times * aim.chance(form), aim.side());
                        means.put(
                                LossModel.DELTA_GAMMA + (aim.side() > 0 ? " > " : " < ") + x,
                                form.beyond(x, aim.side()));
                    }
                });
        FormulaModel columns = FormulaModel.of(plan.model());
        List<Control> controls = new ArrayList<>();
        for (Map.Entry<String, Double> known : means.entrySet()) {
            columns = columns.with("(" + known.getKey() + ")", Source.of(known.getKey()));
            controls.add(new Control(
                    Wording.quote(known.getKey()),
                    model.weighted(Output.mean("(" + known.getKey() + ")")),
                    known.getValue()));
        }
        return plan.with(columns).withControls(controls).withMethod("control-variates");
    }

    /** The second step of {@code auto}: strata if the first one tilted, and if not, a general search for the tails or the general {@code auto}. */
    record Rest() implements Method {
        @Override
        public String name() {
            return "";
        }

        @Override
        public Stage stage() {
            return Stage.SHIFT;
        }

        @Override
        public List<Plan> tune(Plan plan, Pilot pilot) {
            if (plan.hasLeadingCoordinate()) {
                return new Stratified(null, Map.of(), USUAL_CELLS, Stratified.Allocation.PROPORTIONAL)
                        .tune(plan.withMethod("stratified"), pilot);
            }
            boolean hasTails = !plan.weighting().isLikelihoodRatio()
                    && FormulaModel.of(plan.model())
                            .part(LossModel.class)
                            .filter(model -> !model.book().isRiskless())
                            .filter(model -> new Tilting(model, model.book().deltaGamma(), pilot)
                                    .aims()
                                    .findAny()
                                    .isPresent())
                            .isPresent();
            return !hasTails
                    ? new Auto().tune(plan, pilot)
                    : new CrossEntropy()
                            .tune(plan, pilot).stream()
                                    .map(each -> each.methods().size()
                                                    > plan.methods().size()
                                            ? each
                                            : each.withMethod("cross-entropy"))
                                    .toList();
        }
    }
}
