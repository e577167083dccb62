package org.azar.estimators.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.result.Estimate;
import org.azar.estimators.design.Independent;
import org.azar.estimators.design.Scrambled;
import org.azar.estimators.pilot.Inputs;
import org.azar.estimators.pilot.Plans;
import org.azar.estimators.pilot.Sample;
import org.azar.estimators.rare.Steering;
import org.azar.formula.FormulaModel;

/**
 * Lets a pilot choose. An output that rests on rare paths gets a mixture aimed at them, as by {@link CrossEntropy}. The
 * others share Sobol points if those gain more than they cost, and crude samples if not. The result's notes say why.
 */
public record Auto() implements Method {
    private static final int PILOT_PATHS = 4096;

    /** Below this many samples, a pilot costs more than Sobol points could save. */
    private static final long FEWEST_SAMPLES = 2048;

    private static final int MOST_STEERED = 64;

    /** The gain in variance that pays for Sobol points, where quantiles have formulas and where they must be searched for. */
    private static final double SOBOL_PAYS = 1.3;

    private static final double SLOW_SOBOL_PAYS = 30;
    private static final double STEERING_PAYS = 3;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Stage stage() {
        return Stage.SHIFT;
    }

    @Override
    public Plan apply(Plan plan) {
        return plan;
    }

    @Override
    public List<Plan> tune(Plan given, Pilot pilot) {
        Plan plan = given.with(FormulaModel.of(given.model()));
        int dimension = Inputs.of(plan.model()).dimension();
        if (dimension == 0 || dimension > Steering.MOST_DIMENSIONS) {
            return List.of(plain(
                    plan,
                    dimension == 0
                            ? "nothing is drawn that a method could steer"
                            : "there are too many inputs to steer"));
        }
        var sample = new Sample(plan.model(), dimension, PILOT_PATHS, pilot);
        List<Plan> ordinary = new ArrayList<>();
        List<Plan> plans = new ArrayList<>();
        for (Plan part : Plans.byOutput(plan)) {
            boolean open =
                    plans.size() < MOST_STEERED && !part.weighting().isLikelihoodRatio() && !pilot.stopRequested();
            Optional<Plan> steered = open ? steered(new Steering(part, sample, false, pilot), pilot) : Optional.empty();
            steered.ifPresentOrElse(plans::add, () -> ordinary.add(part));
        }
        if (!ordinary.isEmpty()) {
            plans.add(0, spread(Plans.reunited(plan, ordinary), pilot));
        }
        return plans;
    }

    private static Optional<Plan> steered(Steering steering, Pilot pilot) {
        Optional<Steering.Steered> found = steering.isNeeded() ? steering.byMixture() : Optional.empty();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Plan plan = found.get().plan().withMethod("cross-entropy");
        double gain = gain(plan, pilot.run(plan, PILOT_PATHS));
        if (gain < STEERING_PAYS) {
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
        Plan even = plan.with(new Scrambled());
        // Other methods may have gained already, and only what the points add counts.
        double before = plan.methods().isEmpty() ? 1 : gain(plan, pilot.run(plan, PILOT_PATHS));
        double gain = gain(even, pilot.run(even, PILOT_PATHS)) / before;
        boolean slow = FormulaModel.of(plan.model()).invertsSlowly();
        if (gain > (slow ? SLOW_SOBOL_PAYS : SOBOL_PAYS)) {
            return even.withMethod("sobol")
                    .withNote(String.format(
                            Locale.ROOT,
                            "%s: Sobol points cut the variance of a pilot %.1f times, and gain more as a run grows.",
                            Plans.subject(plan),
                            gain));
        }
        return plain(
                plan,
                slow && gain > SOBOL_PAYS
                        ? "Sobol points would need slow inversions that cost more than they gain"
                        : "a pilot found no gain in Sobol points");
    }

    private static Plan plain(Plan plan, String reason) {
        return plan.withMethod("crude").withNote(Plans.subject(plan) + ": no method was added, since " + reason + ".");
    }

    /** The geometric mean of the variance ratios that a pilot could measure; NaN if there is none. */
    private static double gain(Plan plan, Map<String, Estimate> estimates) {
        return Math.exp(plan.outputs().keySet().stream()
                .mapToDouble(name -> requireNonNull(estimates.get(name)).varianceRatio())
                .filter(ratio -> ratio > 0)
                .map(Math::log)
                .average()
                .orElse(Double.NaN));
    }
}
