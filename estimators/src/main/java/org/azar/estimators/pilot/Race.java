package org.azar.estimators.pilot;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.azar.api.method.Candidate;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.result.Estimate;
import org.azar.estimators.design.ScrambledSobol;
import org.azar.estimators.engine.Engine;

/**
 * Chooses among plans by pilot runs. A heat picks the best of a task's candidates. The winner then has a trial, and each output for
 * which it is in doubt is offered to the general methods, which are never much worse than crude sampling.
 */
public final class Race {
    private static final int PILOT_PATHS = 4096;

    /** About how many plain paths a path on Sobol points costs. */
    private static final double SOBOL_COST = 2;

    /** An output that is sampled apart gets half of the samples or less, and takes them from the others. */
    private static final double SPLIT_COST = 3;

    /** A sampler that was made for an output has missed its mark if a pilot leaves a relative error as large as this. */
    private static final double ROUGH = 0.085;

    private final Pilots pilots;

    /** How an output fared in a trial. It is sound if the trial gave no reason to doubt its error. */
    private record Form(Estimate estimate, boolean sound) {

        /** Whether its variance is less than another's by a factor. Errors are relative, since a poor proposal shrinks both an estimate and its error. */
        boolean beats(Form other, double factor) {
            return (isNearZero() && other.isNearZero())
                    ? estimate.stdError() * Math.sqrt(factor) < other.estimate.stdError()
                    : relativeError(estimate) * Math.sqrt(sound && !other.sound ? 1 : factor)
                            < relativeError(other.estimate);
        }

        private boolean isNearZero() {
            return sound && Math.abs(estimate.value()) <= 4 * estimate.stdError();
        }
    }

    public Race(Pilots pilots) {
        this.pilots = pilots;
    }

    /** How many times a plan cuts the variance of crude sampling in a pilot; NaN if no output can tell. */
    public static double gain(Plan plan, long samples, Pilot pilot) {
        return gain(plan, pilot.run(plan, samples));
    }

    private static double gain(Plan plan, Map<String, Estimate> estimates) {
        return Math.exp(plan.outputs().keySet().stream()
                .mapToDouble(name -> requireNonNull(estimates.get(name)).varianceRatio())
                .filter(ratio -> ratio > 0)
                .map(Math::log)
                .average()
                .orElse(Double.NaN));
    }

    /** Whether importance sampling gains enough over the crude plan to be given samples of its own. */
    public static boolean pays(Plan weighted, Plan crude, Pilot pilot) {
        Map<String, Estimate> seen = pilot.run(weighted, PILOT_PATHS);
        if (gain(weighted, seen) < SPLIT_COST) {
            return false;
        }
        // A few weights that dominate also misjudge what crude sampling would do, so that is then measured.
        List<String> rough = weighted.outputs().keySet().stream()
                .filter(name -> relativeError(requireNonNull(seen.get(name))) > ROUGH)
                .toList();
        Map<String, Estimate> plain = rough.isEmpty() ? Map.of() : pilot.run(crude, 4 * PILOT_PATHS);
        return rough.stream()
                .noneMatch(name -> 2 * relativeError(requireNonNull(plain.get(name)))
                        < Math.sqrt(SPLIT_COST) * relativeError(requireNonNull(seen.get(name))));
    }

    private static double relativeError(Estimate estimate) {
        double error = Math.abs(estimate.stdError() / estimate.value());
        return Double.isNaN(error) || Double.isNaN(estimate.halfWidth()) ? Double.POSITIVE_INFINITY : error;
    }

    /** The candidate with the least error at equal cost, taken over its outputs by the geometric mean. */
    public Candidate heat(List<Candidate> candidates) {
        if (candidates.size() == 1 || pilots.stopRequested()) {
            return candidates.get(0);
        }
        List<Double> errors = candidates.stream().map(this::logError).toList();
        return candidates.get(errors.indexOf(Collections.min(errors)));
    }

    private double logError(Candidate candidate) {
        Plan plan = candidate.plan();
        for (Method method : candidate.sampling()) {
            plan = method.apply(plan);
        }
        return (plan.design() instanceof ScrambledSobol ? Math.log(SOBOL_COST) / 2 : 0)
                + pilots.run(plan, PILOT_PATHS).values().stream()
                        .mapToDouble(estimate -> Double.isNaN(estimate.halfWidth())
                                ? Double.POSITIVE_INFINITY
                                : Math.log(estimate.stdError() + Double.MIN_NORMAL))
                        .average()
                        .orElseThrow();
    }

    /**
     * The favourites, less the outputs that the general methods do better.
     *
     * @param general makes the general methods' plans for some outputs
     */
    public List<Plan> againstCrude(List<Plan> favourites, Function<Set<String>, List<Plan>> general) {
        // Points, strata and controls cannot do much harm. Weights, and another estimator in the output's place, can.
        List<Plan> risky = favourites.stream()
                .filter(plan -> plan.weighting().isLikelihoodRatio()
                        || !plan.baselines().isEmpty())
                .toList();
        if (risky.isEmpty() || pilots.stopRequested()) {
            return favourites;
        }
        Map<String, Form> held = forms(risky);
        List<Plan> parts = favourites.stream()
                .flatMap(plan -> Plans.byOutput(plan).stream())
                .toList();
        boolean allLose = parts.stream().allMatch(part -> anyOf(part, held, form -> isInDoubt(form, 1, parts.size())));
        Set<String> doubted = outputsOf(parts.stream()
                .filter(part -> allLose || anyOf(part, held, form -> isInDoubt(form, 2, parts.size()))));
        if (doubted.isEmpty()) {
            return favourites;
        }
        List<Plan> rivals = general.apply(doubted);
        Map<String, Form> challengers = forms(rivals);
        Function<Double, Set<String>> wonBy = factor -> outputsOf(parts.stream()
                .filter(part -> part.outputs().keySet().stream()
                        .anyMatch(name -> doubted.contains(name)
                                && requireNonNull(challengers.get(name))
                                        .beats(requireNonNull(held.get(name)), factor))));
        Set<String> won = allLose && wonBy.apply(1.0).equals(doubted) ? doubted : wonBy.apply(SPLIT_COST);
        return Stream.concat(
                        favourites.stream().map(plan -> Plans.only(plan, name -> !won.contains(name))),
                        rivals.stream()
                                .map(plan -> Plans.only(plan, won::contains))
                                .map(plan -> plan.withNote("%s: %s did badly in a pilot, and was not used."
                                        .formatted(Plans.subject(plan), Plans.methodsOf(risky)))))
                .filter(plan -> !plan.outputs().isEmpty())
                .toList();
    }

    private static boolean isInDoubt(Form form, double tolerance, int outputs) {
        return !form.sound
                || form.estimate.varianceRatio() * tolerance < 1
                || (outputs == 1 && relativeError(form.estimate) > ROUGH);
    }

    private static boolean anyOf(Plan part, Map<String, Form> forms, Predicate<Form> test) {
        return part.outputs().keySet().stream()
                .flatMap(name -> Stream.ofNullable(forms.get(name)))
                .anyMatch(test);
    }

    private static Set<String> outputsOf(Stream<Plan> plans) {
        return plans.flatMap(plan -> plan.outputs().keySet().stream()).collect(Collectors.toSet());
    }

    private Map<String, Form> forms(List<Plan> plans) {
        Map<String, Form> forms = new HashMap<>();
        for (Plan plan : plans) {
            Engine.Outcome outcome = pilots.trial(plan.asAutomatic(), (long) PILOT_PATHS * plan.cost());
            outcome.estimates()
                    .forEach((name, estimate) -> forms.put(
                            name,
                            new Form(
                                    estimate,
                                    outcome.warnings().stream()
                                            .noneMatch(
                                                    warning -> warning.outputs().contains(name)))));
        }
        return forms;
    }
}
