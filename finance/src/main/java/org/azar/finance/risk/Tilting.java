package org.azar.finance.risk;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.finance.loss.BlindSpots;
import org.azar.finance.quadratic.Quadratic;
import org.azar.finance.quadratic.Tilt;
import org.azar.finance.quadratic.TiltMixture;
import org.azar.formula.FormulaModel;

/** Makes a plan whose factors are tilted towards the tails of its outputs, and judges whether that can be trusted. */
final class Tilting {
    private static final int PILOT_PATHS = 2048;
    private static final int MOST_TILTS = 16;

    /** A tail with more chance than this needs no tilt. */
    private static final double COMMON = 0.25;

    /** A tilt cannot reach a tail with less chance than this under the approximation. */
    private static final double UNREACHABLE = 1e-200;

    /** The untilted share of the paths, which bounds every weight; it is half if ordinary losses matter, or there is doubt. */
    private static final double DEFENSIVE_SHARE = 0.04;

    private final LossModel model;
    private final Quadratic form;
    private final Pilot pilot;
    private final Map<String, List<Aim>> aims = new LinkedHashMap<>();
    private final List<Tilt> tilts;
    private final boolean ordinary;
    private final boolean unreachable;

    /** The form is the approximation to tilt. */
    Tilting(LossModel model, Quadratic form, Pilot pilot) {
        this.model = model;
        this.form = form;
        this.pilot = pilot;
        var profile = new Profile(model.book(), model.questions());
        Map<String, Output> outputs = model.questions().outputs();
        outputs.forEach((name, output) -> aims.put(
                name,
                profile.aimsOf(output).stream()
                        .filter(aim -> aim.chance(form) < COMMON)
                        .toList()));
        List<Aim> all = aims().toList();
        List<Aim> reachable = all.stream()
                .filter(aim -> form.spread() > 0 && aim.chance(form) > UNREACHABLE)
                .toList();
        unreachable = reachable.size() < all.size();
        tilts = reachable.stream()
                .limit(MOST_TILTS)
                .map(aim -> Tilt.towards(form, aim.start(form)))
                .toList();
        ordinary = outputs.entrySet().stream()
                .anyMatch(each -> requireNonNull(aims.get(each.getKey())).isEmpty()
                        || profile.countsOrdinaryLosses(each.getValue()));
    }

    Stream<Aim> aims() {
        return aims.values().stream().flatMap(List::stream).distinct();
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
        return TiltMixture.of(
                form,
                Stream.concat(
                                tilts.stream().map(tilt -> new TiltMixture.Part(tilt, each)),
                                Stream.of(new TiltMixture.Part(Tilt.none(form.centre()), total - each * tilts.size())))
                        .toList());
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
        FormulaModel columns = FormulaModel.of(tilted.model()).with("(loss)", Source.of(LossModel.LOSS));
        List<Aim> all = aims().limit(MOST_TILTS).toList();
        Map<String, Output> outputs = new LinkedHashMap<>();
        for (Aim aim : all) {
            if (aim instanceof Aim.Beyond beyond) {
                columns = columns.with(
                        aim.toString(),
                        Source.of(LossModel.LOSS + (aim.side() > 0 ? " > " : " < ") + beyond.threshold()));
            }
            outputs.put(
                    aim.toString(),
                    model.under(mixture)
                            .weighted(
                                    aim instanceof Aim.Extreme extreme
                                            ? Output.quantile(
                                                    "(loss)", aim.side() > 0 ? 1 - extreme.share() : extreme.share())
                                            : Output.probability(aim.toString())));
        }
        Map<String, Estimate> seen =
                pilot.run(tilted.with(columns).withOutputs(outputs).with(Weighting.PLAIN), PILOT_PATHS);
        var spots = new BlindSpots(model.book(), form, pilot);
        return all.stream()
                .flatMap(aim -> doubt(aim, requireNonNull(seen.get(aim.toString())), mixture, spots).stream())
                .findFirst();
    }

    private Optional<String> doubt(Aim aim, Estimate seen, TiltMixture mixture, BlindSpots spots) {
        double chance = aim instanceof Aim.Extreme extreme ? extreme.share() : seen.value();
        // The relative variance of a path, which a good tilt keeps to a few for each tilt in the mixture.
        if (!(chance < 1 && (1 - chance) / chance / seen.varianceRatio() < 50 * tilts.size())) {
            return Optional.of("the loss does not follow the approximation into the tail");
        }
        boolean sized = model.questions().outputs().values().stream()
                .anyMatch(output -> !(output.statistic() instanceof Statistic.Quantile
                        || output.statistic() instanceof Statistic.Probability));
        double usualExcess = sized
                ? Math.abs(form.leaving(chance / Math.E, aim.side()) - form.leaving(chance, aim.side()))
                : Double.POSITIVE_INFINITY;
        return spots.of(
                        mixture,
                        aim instanceof Aim.Beyond beyond ? beyond.threshold() : seen.value(),
                        aim.side(),
                        chance,
                        usualExcess)
                .map(asset ->
                        "a move of " + Wording.quote(asset) + " reaches the tail where the approximation does not");
    }
}
