package org.azar.finance.risk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.finance.loss.TailCoverage;
import org.azar.finance.quadratic.Quadratic;
import org.azar.finance.quadratic.Tilt;
import org.azar.finance.quadratic.TiltMixture;
import org.azar.formula.Formula;
import org.azar.formula.FormulaModel;

/** Makes a plan whose factors are tilted towards the tails of its outputs, and judges whether that can be trusted. */
final class TiltPlanner {
    private static final int PILOT_PATHS = 2048;
    private static final int MOST_TILTS = 16;

    /** A tail that is likelier than this needs no tilt. */
    private static final double COMMON = 0.25;

    /** A tilt cannot reach a tail that is rarer than this under the approximation. */
    private static final double UNREACHABLE = 1e-200;

    /** The untilted share of the paths, which bounds every weight; it is half if ordinary losses matter, or there is doubt. */
    private static final double DEFENSIVE_SHARE = 0.04;

    private final LossModel model;
    private final Quadratic form;
    private final Pilot pilot;
    private final Map<String, List<TargetTail>> targets = new LinkedHashMap<>();
    private final List<Tilt> tilts;
    private final boolean ordinary;
    private final boolean unreachable;

    /** The form is the approximation to tilt. */
    TiltPlanner(LossModel model, Quadratic form, Pilot pilot) {
        this.model = model;
        this.form = form;
        this.pilot = pilot;
        var response = new LossResponse(model.book(), model.questions());
        Map<String, Output> outputs = model.questions().outputs();
        Predicate<TargetTail> rare = target -> target.probability(form) < COMMON;
        outputs.forEach((name, output) -> targets.put(
                name, response.targetsOf(output).stream().filter(rare).toList()));
        List<TargetTail> all = targets().toList();
        List<TargetTail> reachable = all.stream()
                .filter(target -> form.spread() > 0 && target.probability(form) > UNREACHABLE)
                .toList();
        unreachable = reachable.size() < all.size();
        tilts = reachable.stream()
                .limit(MOST_TILTS)
                .map(target -> Tilt.towards(form, target.start(form)))
                .toList();
        ordinary =
                targets.containsValue(List.of()) || outputs.values().stream().anyMatch(response::countsOrdinaryLosses);
    }

    Stream<TargetTail> targets() {
        return targets.values().stream().flatMap(List::stream).distinct();
    }

    boolean hasTilts() {
        return !tilts.isEmpty();
    }

    /** A mixture of about so many cells. */
    TiltMixture mixture(int cells, boolean cautious) {
        if (tilts.isEmpty()) {
            return TiltMixture.plain(form, cells);
        }
        int total = Math.max(cells, 2 * tilts.size());
        int each = Math.min((total - 1) / tilts.size(), (int)
                Math.round(total * (cautious || ordinary ? 0.5 : 1 - DEFENSIVE_SHARE) / tilts.size()));
        List<TiltMixture.Part> parts = new ArrayList<>();
        tilts.forEach(tilt -> parts.add(new TiltMixture.Part(tilt, each)));
        parts.add(new TiltMixture.Part(Tilt.none(form.centre()), total - each * tilts.size()));
        return TiltMixture.of(form, parts);
    }

    Plan plan(Plan given, TiltMixture mixture) {
        Plan plan = model.under(mixture).in(given);
        return ordinary && mixture.isWeighted() ? plan.with(Weighting.RATIO) : plan;
    }

    /** Why the tilts may miss what makes an output, if they may. */
    Optional<String> doubt(Plan given) {
        if (unreachable) {
            return Optional.of("the approximation never gets as far as the tail");
        }
        if (tilts.isEmpty() || pilot.stopRequested()) {
            return Optional.empty();
        }
        TiltMixture mixture = mixture(128, false);
        Plan tilted = plan(given, mixture);
        FormulaModel columns = FormulaModel.of(tilted.model());
        Formula loss = columns.scope().variable(LossModel.LOSS);
        String lossColumn = columns.unusedName("(loss)");
        columns = columns.with(lossColumn, loss);
        List<TargetTail> all = targets().limit(MOST_TILTS).toList();
        Map<String, Output> outputs = new LinkedHashMap<>();
        for (TargetTail target : all) {
            String event = columns.unusedName("(tail)");
            Output output = Output.probability(event);
            if (target instanceof TargetTail.Beyond beyond) {
                columns = columns.with(event, target.passing(loss, beyond.threshold()));
            } else if (target instanceof TargetTail.Extreme extreme) {
                output = Output.quantile(lossColumn, target.side() > 0 ? 1 - extreme.share() : extreme.share());
            }
            outputs.put(target.toString(), model.under(mixture).weighted(output));
        }
        Map<String, Estimate> seen =
                pilot.run(tilted.with(columns).withOutputs(outputs).with(Weighting.PLAIN), PILOT_PATHS);
        var coverage = new TailCoverage(model.book(), form, pilot);
        return all.stream()
                .flatMap(target ->
                        doubt(target, requireNonNull(seen.get(target.toString())), mixture, coverage).stream())
                .findFirst();
    }

    private Optional<String> doubt(TargetTail target, Estimate seen, TiltMixture mixture, TailCoverage coverage) {
        double probability = target instanceof TargetTail.Extreme extreme ? extreme.share() : seen.value();
        // The relative variance of a path, which a good tilt keeps to a few for each tilt in the mixture.
        if (!(probability < 1 && (1 - probability) / probability / seen.varianceRatio() < 50 * tilts.size())) {
            return Optional.of("the loss does not follow the approximation into the tail");
        }
        boolean sized = model.questions().outputs().values().stream()
                .anyMatch(output -> !(output.statistic() instanceof Statistic.Quantile
                        || output.statistic() instanceof Statistic.Probability));
        double usualExcess = sized
                ? Math.abs(form.leaving(probability / Math.E, target.side()) - form.leaving(probability, target.side()))
                : Double.POSITIVE_INFINITY;
        double threshold = target instanceof TargetTail.Beyond beyond ? beyond.threshold() : seen.value();
        return coverage.of(mixture, threshold, target.side(), probability, usualExcess)
                .map(asset ->
                        "a move of " + Wording.quote(asset) + " reaches the tail where the approximation does not");
    }
}
