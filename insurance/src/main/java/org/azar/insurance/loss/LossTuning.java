package org.azar.insurance.loss;

import java.util.List;
import java.util.Optional;
import org.azar.api.distribution.Tail;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.Sobol;
import org.azar.formula.FormulaModel;

/**
 * The step that shapes the year's model to a method.
 *
 * @param own empty for {@code auto}
 */
record LossTuning(Optional<LossMethod> own) implements Method {
    @Override
    public String name() {
        return "";
    }

    @Override
    public Stage stage() {
        return Stage.MODEL;
    }

    private static Optional<Study> studyOf(Plan plan) {
        return FormulaModel.of(plan.model()).part(Study.class);
    }

    @Override
    public Plan apply(Plan plan) {
        own.ifPresent(method -> studyOf(plan)
                .flatMap(study -> objection(method, study))
                .ifPresent(why -> {
                    throw method.refusal(why);
                }));
        return plan;
    }

    private static Optional<String> objection(LossMethod method, Study study) {
        if (!study.years().joints().isEmpty()) {
            return Optional.of("it needs independent lines; leave run.method out");
        }
        var aiming = new Aiming(study);
        if (method instanceof LossMethod.Tilt) {
            return Optional.of(
                            "the claims' tail is heavy, so they have no moment generating function and cannot be tilted; use asmussen-kroese or hazard-twist, or give a limit")
                    .filter(any -> aiming.hasHeavyPayments());
        }
        return method instanceof LossMethod.AsmussenKroese
                ? aiming.objectionToConditioning()
                : Optional.of("the claims' tail is light, so no one claim makes a bad year; use tilt")
                        .filter(any -> study.years().mixture().own().stream()
                                .noneMatch(source -> source.severity().upperTail() instanceof Tail.Heavy));
    }

    @Override
    public List<Plan> tune(Plan given, Pilot pilot) {
        Optional<Aiming> aiming =
                studyOf(given).filter(study -> study.years().joints().isEmpty()).map(Aiming::new);
        if (aiming.isEmpty() || own.isEmpty()) {
            return List.of(aiming.map(found -> found.best(given, pilot)).orElse(given));
        }
        LossMethod method = own.get();
        Plan plan = Optional.of(method)
                .filter(LossMethod.AsmussenKroese.class::isInstance)
                .flatMap(any -> aiming.get().conditioned(given, pilot))
                .orElseGet(() -> aiming.get()
                        .mixed(given, method instanceof LossMethod.Tilt, !(method instanceof LossMethod.Tilt)));
        return List.of(
                plan.methods().isEmpty()
                        ? plan.withNote(
                                method.name() + " was not used, since no output rests on a tail that it can aim at.")
                        : plan);
    }

    /** The second step: Sobol points for the few coordinates of a mixture, and the general {@code auto} if there is none. */
    record Points() implements Method {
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
                return List.of(new Sobol().apply(plan).withMethod("sobol"));
            }
            return new Auto().tune(plan, pilot);
        }
    }
}
