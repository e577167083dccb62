package org.azar.estimators.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.azar.api.input.Wording;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.estimators.design.GaussianComponent;
import org.azar.estimators.design.GaussianMixture;
import org.azar.estimators.design.Scores;
import org.azar.estimators.design.Shifted;
import org.azar.estimators.pilot.Inputs;
import org.azar.estimators.pilot.Plans;
import org.azar.estimators.pilot.Sample;
import org.azar.formula.Event;
import org.azar.formula.FormulaModel;

/** Aims the sampling of some outputs, which are one output and its variants, at the paths that make them. */
public final class Steering {
    /** The most coordinates that can be steered. */
    public static final int MOST_DIMENSIONS = 2000;

    /** The evaluations that a search may expect to make when the run has a target. */
    private static final long USUAL_ALLOWANCE = 300_000;

    private static final int MOST_ROUNDS = 8;
    private static final int MOST_NUMBERS = 8_000_000;

    /** The model's own law keeps this share, which bounds every weight by its reciprocal. */
    private static final double DEFENSIVE_SHARE = 0.05;

    /** A proposal for an output that has no event is trusted only if it makes the terms this even. */
    private static final double EVEN_ENOUGH = 0.2;

    private final Plan plan;
    private final FormulaModel model;
    private final List<Aim> aims;
    private final Inputs inputs;
    private final Pilot pilot;
    private final long allowance;

    /** Whether some of the outputs need no steering. */
    private final boolean partly;

    /** A plan with a proposal, and the number of regions that it covers. */
    public record Steered(Plan plan, int regions) {}

    private record Fit(Regions regions, Trial trial) {}

    /**
     * Prepares to steer the plan's outputs.
     *
     * @param sample a crude sample with the outputs' columns
     * @param eager whether to steer outputs that are only somewhat rare, too
     */
    public Steering(Plan plan, Sample sample, boolean eager, Pilot pilot) {
        this.plan = Plans.pruned(plan);
        this.pilot = pilot;
        model = FormulaModel.of(this.plan.model());
        List<List<Aim>> each = plan.outputs().values().stream()
                .filter(output ->
                        !model.isConstant(output.column()) || output.condition().isPresent())
                .map(output -> Aim.of(output, sample, eager ? Aim.UNCOMMON : Aim.RARE))
                .toList();
        aims = each.stream().flatMap(List::stream).toList();
        inputs = aims.isEmpty() ? new Inputs(List.of(), false) : Inputs.of(model);
        partly = each.stream().anyMatch(List::isEmpty);
        allowance = Math.min(USUAL_ALLOWANCE, pilot.plannedSamples().orElse(USUAL_ALLOWANCE));
    }

    /** Why a plan's model cannot be steered, if it cannot. */
    public static Optional<String> objection(Plan plan) {
        int dimension = Inputs.of(plan.model()).dimension();
        return dimension > 0 && dimension <= MOST_DIMENSIONS
                ? Optional.empty()
                : Optional.of("it steers from 1 to " + Wording.count(MOST_DIMENSIONS) + " random inputs, not "
                        + Wording.count(dimension));
    }

    /** Steers each output in the given way. Those that it fails for share the first plan, with a note of the excuse. */
    public static List<Plan> each(Plan plan, Pilot pilot, Function<Steering, Optional<Plan>> way, String excuse) {
        var sample = new Sample(plan.model(), Inputs.of(plan.model()).dimension(), 4096, pilot);
        List<Plan> plans = new ArrayList<>();
        List<Plan> left = new ArrayList<>();
        for (Plan part : Plans.byOutput(plan)) {
            Optional.of(new Steering(part, sample, true, pilot))
                    .filter(Steering::isNeeded)
                    .flatMap(way)
                    .ifPresentOrElse(plans::add, () -> left.add(part));
        }
        if (!left.isEmpty()) {
            Plan rest = Plans.reunited(plan, left);
            plans.add(
                    0,
                    rest.withMethod("crude")
                            .withNote(Plans.subject(rest) + ": sampled plainly, since " + excuse + "."));
        }
        return plans;
    }

    /** Whether the outputs have paths to aim at, and few enough coordinates. */
    public boolean isNeeded() {
        return inputs.dimension() > 0 && inputs.dimension() <= MOST_DIMENSIONS;
    }

    /** Whether the aim is an event, rather than the large values of an output that is nowhere flat. */
    private boolean hasEvent() {
        return aims.stream()
                .anyMatch(aim ->
                        !(aim instanceof Aim.Within within && within.event().equals(new Event.All(List.of()))));
    }

    /** Importance sampling from a mixture that covers every region found; empty if the search found none. */
    public Optional<Steered> byMixture() {
        List<Fit> fits = aims.stream().flatMap(aim -> fit(aim).stream()).toList();
        if (fits.isEmpty()) {
            return Optional.empty();
        }
        // Where the usual value is not 0, the weights' own error would swamp the answer unless they are divided out.
        boolean offset =
                partly || aims.stream().anyMatch(aim -> aim instanceof Aim.Within within && within.centre() != 0);
        // What no proposal reaches, or what needs none, must not fare much worse than under crude sampling.
        double defensive = inputs.usesSide() || partly || (offset && hasEvent()) || fits.size() < aims.size()
                ? 0.5
                : DEFENSIVE_SHARE;
        List<GaussianMixture.Part> parts = new ArrayList<>(
                List.of(new GaussianMixture.Part(defensive, GaussianComponent.at(new double[inputs.dimension()]))));
        fits.forEach(fit -> parts.addAll(fit.regions.mixture().scaledTo((1 - defensive) / fits.size())));
        Plan shifted = plan.with(new Shifted(plan.design(), new GaussianMixture(parts)));
        return Optional.of(new Steered(
                offset && shifted.weighting() == Weighting.PLAIN
                        ? shifted.with(hasEvent() ? Weighting.RATIO : Weighting.REGRESSION)
                        : shifted,
                fits.stream()
                        .mapToInt(fit -> fit.regions.regions().size())
                        .max()
                        .orElseThrow()));
    }

    /** Subset simulation; empty unless the outputs rest on an event alone, since its particles go nowhere else. */
    public Optional<Plan> bySubsets() {
        if (partly
                || !hasEvent()
                || inputs.usesSide()
                || aims.stream().anyMatch(aim -> aim instanceof Aim.Within within && within.centre() != 0)) {
            return Optional.empty();
        }
        List<Event> events = aims.stream()
                .map(aim -> aim instanceof Aim.Beyond beyond ? within(beyond, threshold(beyond, 4)) : (Aim.Within) aim)
                .map(Aim.Within::event)
                .toList();
        var ladder = Ladder.toEvent(gauge(new Event.Any(events)), pilot);
        return ladder.levels() == 0
                ? Optional.empty()
                : Optional.of(plan.with(ladder).withCost(ladder.cost()));
    }

    private Optional<Fit> fit(Aim aim) {
        if (!(aim instanceof Aim.Beyond beyond)) {
            return fitWithin((Aim.Within) aim);
        }
        double threshold = threshold(beyond, 1.5);
        // If nothing lies beyond the threshold, it is the largest value, and the quantile sits on it.
        Optional<Fit> fit = fitWithin(within(beyond, threshold))
                .or(() -> fitWithin(within(beyond, Math.nextAfter(threshold, -beyond.side() * Double.MAX_VALUE))));
        for (int attempt = 0; attempt < 6 && fit.isPresent(); attempt++) {
            Trial trial = fit.get().trial;
            Optional<Fit> further = trial.chance() > 6 * beyond.chance()
                    ? fitWithin(within(beyond, trial.valueLeaving(1.5 * beyond.chance(), beyond.side())))
                    : Optional.empty();
            if (further.isEmpty()) {
                break;
            }
            fit = further;
        }
        return fit;
    }

    /** A value a little short of the quantile, which leaves so many times its chance beyond it. */
    private double threshold(Aim.Beyond aim, double times) {
        double chance = Math.min(0.9, times * aim.chance());
        var sample = new Sample(model, inputs.dimension(), Draws.CAPACITY, pilot);
        // The ladder must climb on the value itself, so the formula's parts are hidden from the gauge.
        FormulaModel opaque = FormulaModel.of(Model.of(model.columns(), model::evaluator));
        double middle = sample.quantile(aim.column(), 0.5);
        var gauge = new Gauge(opaque, inputs.dimension(), within(aim, middle).event(), pilot);
        return Ladder.toChance(gauge, chance, pilot).valueLeaving(chance, aim.column(), aim.side(), pilot);
    }

    private static Aim.Within within(Aim.Beyond aim, double threshold) {
        Event event =
                aim.side() > 0 ? new Event.Above(aim.column(), threshold) : new Event.Below(aim.column(), threshold);
        return new Aim.Within(event, aim.column(), threshold, aim.power());
    }

    private Gauge gauge(Event event) {
        return new Gauge(model, inputs.dimension(), event, pilot);
    }

    private Optional<Fit> fitWithin(Aim.Within aim) {
        Gauge gauge = gauge(aim.event());
        if (aim.event().equals(new Event.All(List.of()))) {
            return refine(Regions.everywhere(inputs.dimension()), gauge, aim)
                    .filter(fit -> fit.trial.isTame() && fit.trial.efficiency() > EVEN_ENOUGH);
        }
        return explore(gauge).flatMap(regions -> refine(regions, gauge, aim));
    }

    private Optional<Regions> explore(Gauge gauge) {
        int dimension = inputs.dimension();
        int climbers = (int) Math.max(64, Math.min(Math.min(1024, 64L * dimension * dimension), allowance / 300));
        List<double[]> found = Climb.search(gauge, climbers, allowance / 2, pilot);
        double[] squares = found.stream()
                .mapToDouble(point -> Cloud.dot(point, point))
                .sorted()
                .toArray();
        // A region whose squared distance is 25 more than the others' has a millionth of their chance.
        double reach = squares.length == 0
                ? Scores.FARTHEST
                : Math.sqrt(Math.max(squares[squares.length / 2] - dimension, 0) + 25);
        List<double[]> onAxes = Axes.search(gauge, Math.min(reach, Scores.FARTHEST), pilot);
        return found.isEmpty() && onAxes.isEmpty() ? Optional.empty() : Optional.of(Regions.around(found, onAxes));
    }

    /** Runs rounds of the cross-entropy method until they no longer gain. */
    private Optional<Fit> refine(Regions start, Gauge gauge, Aim.Within aim) {
        Regions regions = start;
        Fit fit = null;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double efficiency = fit == null ? 1 : fit.trial.efficiency();
            long wanted = (long) (regions.regions().size()
                    * (10 + inputs.dimension())
                    * Math.max(20, 20 / efficiency / regions.regions().size()));
            long paths = Math.min(Math.max(2048, Math.min(wanted, allowance / 6)), MOST_NUMBERS / inputs.dimension());
            var trial = new Trial(regions, gauge, aim, (int) (paths / Draws.CAPACITY), pilot);
            if (trial.isEmpty()) {
                break;
            }
            boolean settled = fit != null
                    && trial.efficiency() > 0.03
                    && (trial.efficiency() > 0.3 || trial.efficiency() < 1.25 * fit.trial.efficiency());
            regions = trial.refitted();
            fit = new Fit(regions, trial);
            if (settled || pilot.stopRequested()) {
                break;
            }
        }
        return Optional.ofNullable(fit);
    }
}
