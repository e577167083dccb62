package org.azar.estimators.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.estimators.design.Independent;
import org.azar.estimators.design.Scrambled;
import org.azar.estimators.pilot.Inputs;
import org.azar.estimators.pilot.Plans;
import org.azar.estimators.pilot.Race;
import org.azar.estimators.pilot.Sample;
import org.azar.estimators.rare.Steering;
import org.azar.formula.FormulaModel;
import org.azar.rng.SobolPoints;

/**
 * Lets a pilot choose. An output that rests on rare paths gets a mixture aimed at them, as by {@link CrossEntropy}. The
 * others share Sobol points if those gain more than they cost, and crude samples if not. The result's notes say why.
 */
public record Auto() implements Method {
    private static final int PILOT_PATHS = 4096;

    /** Below this many samples, a pilot costs more than Sobol points could save. */
    private static final long FEWEST_SAMPLES = 2048;

    private static final int MOST_EXAMINED = 1000;

    /** A pilot has few scramblings, so that each is long enough to show what the points gain. */
    private static final Scrambled BRIEF = new Scrambled(32);

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Stage stage() {
        return Stage.SHIFT;
    }

    @Override
    public List<Plan> tune(Plan given, Pilot pilot) {
        Plan plan = given.with(FormulaModel.of(given.model()));
        // Counting the coordinates would tabulate every variable's quantiles, so the variables are counted first.
        boolean crowded = FormulaModel.of(plan.model()).variables().size() > Steering.MOST_DIMENSIONS;
        int dimension = crowded ? Integer.MAX_VALUE : Inputs.of(plan.model()).dimension();
        if (dimension == 0 || dimension > SobolPoints.MOST_DIMENSIONS) {
            return List.of(plain(
                    plan,
                    dimension == 0
                            ? "nothing is drawn that a method could steer"
                            : "there are too many inputs to steer"));
        }
        if (dimension > Steering.MOST_DIMENSIONS || plan.outputs().size() > MOST_EXAMINED) {
            return List.of(spread(plan, pilot));
        }
        var sample = new Sample(plan.model(), dimension, PILOT_PATHS, pilot);
        List<Plan> ordinary = new ArrayList<>();
        List<Plan> plans = new ArrayList<>();
        List<String> unsteered = new ArrayList<>();
        for (Plan part : Plans.byOutput(plan)) {
            boolean open = !part.weighting().isLikelihoodRatio() && !pilot.stopRequested();
            Optional<Steering> steering = Optional.of(part)
                    .filter(any -> open)
                    .map(any -> new Steering(part, sample, false, pilot))
                    .filter(Steering::isNeeded);
            steering.flatMap(needed -> steered(part, needed, pilot)).ifPresentOrElse(plans::add, () -> {
                ordinary.add(part);
                steering.ifPresent(any -> unsteered.add(Plans.subject(part)));
            });
        }
        if (!ordinary.isEmpty()) {
            Plan rest = Plans.reunited(plan, ordinary);
            String failure = Wording.allOf(unsteered)
                    + ": few plain samples count, but a search found no proposal that does better.";
            plans.add(0, spread(unsteered.isEmpty() ? rest : rest.withNote(failure), pilot));
        }
        return plans;
    }

    private static Optional<Plan> steered(Plan crude, Steering steering, Pilot pilot) {
        Optional<Steering.Steered> found = steering.byMixture();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Plan plan = found.get().plan().withMethod("cross-entropy");
        if (!Race.pays(plan, crude, pilot)) {
            return Optional.empty();
        }
        int regions = found.get().regions();
        return Optional.of(plan.withNote(
                "%s: few plain samples would count, so a search found the inputs that do, in %s, and the samples go there."
                        .formatted(Plans.subject(plan), regions == 1 ? "one region" : regions + " regions")));
    }

    private static Plan spread(Plan plan, Pilot pilot) {
        if (!plan.design().equals(Independent.CRUDE)
                || pilot.plannedSamples().orElse(Long.MAX_VALUE) < FEWEST_SAMPLES) {
            return plain(
                    plan,
                    plan.design().equals(Independent.CRUDE)
                            ? "the run is too short to gain from another method"
                            : "the points were already chosen");
        }

        // Other methods may have gained already, and only what the points add counts.
        double before = plan.methods().isEmpty() ? 1 : Race.gain(plan, PILOT_PATHS, pilot);
        double gain = Race.gain(plan.with(BRIEF), 2 * PILOT_PATHS, pilot) / before;
        double cost = FormulaModel.of(plan.model()).inversions().stream()
                .mapToDouble(Auto::costOf)
                .max()
                .orElse(costOf(Distribution.Inversion.FAST));
        if (gain > cost) {
            return plan.with(Scrambled.USUAL)
                    .withMethod("sobol")
                    .withNote(String.format(
                            Locale.ROOT,
                            "%s: Sobol points cut the variance of a pilot %.1f times, and gain more as a run grows.",
                            Plans.subject(plan),
                            gain));
        }
        return plain(plan, "Sobol points gained less in a pilot than they cost");
    }

    /** About how many plain draws a Sobol point costs. */
    private static double costOf(Distribution.Inversion inversion) {
        return switch (inversion) {
            case FAST -> 1.3;
            case PARTIAL -> 4;
            case SLOW -> 30;
        };
    }

    private static Plan plain(Plan plan, String reason) {
        return plan.withMethod("crude").withNote(Plans.subject(plan) + ": no method was added, since " + reason + ".");
    }
}
