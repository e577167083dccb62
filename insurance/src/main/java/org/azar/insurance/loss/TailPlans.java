package org.azar.insurance.loss;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.api.distribution.Tail;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.account.Response;
import org.azar.insurance.year.LargestClaim;
import org.azar.insurance.year.Mixture;
import org.azar.insurance.year.Proposal;
import org.azar.insurance.year.TiltFinder;
import org.azar.insurance.year.YearModel;

/** Makes the importance sampling plans that favour the years on which a problem's outputs rest. */
final class TailPlans {
    private static final int MOST_TILTS = 8;
    private static final int PILOT_PATHS = 4096;

    /** The conditioned years cover this many times the probability that a quantile leaves, to allow for a pilot's error. */
    private static final double MARGIN = 1.5;

    private final LossProblem problem;
    private final List<Response> responses;
    private final List<List<TargetTail>> byOutput;
    private final List<TargetTail> targets;
    private final List<RareCause> rareCauses;

    TailPlans(LossProblem problem) {
        this.problem = problem;
        responses = List.copyOf(problem.responses().values());
        byOutput = responses.stream().map(TargetTail::of).toList();
        targets = byOutput.stream().flatMap(List::stream).distinct().toList();
        // A tilt to a threshold finds whatever claims take a year there.
        rareCauses = IntStream.range(0, responses.size())
                .filter(i -> byOutput.get(i).stream().noneMatch(TargetTail::hasThreshold))
                .mapToObj(responses::get)
                .flatMap(response -> RareCause.of(response).stream())
                .toList();
    }

    /** Whether some output rests on claims or counts that plain years, and so pilots, may never show. */
    boolean hasRareCauses() {
        return !rareCauses.isEmpty();
    }

    /** Whether a tilt would favour bad years, and so large counts. */
    boolean hasUpperTargets() {
        return upperParts().findAny().isPresent();
    }

    private Stream<RandomTotal.Part> upperParts() {
        return targets.stream().filter(target -> target.side() > 0).flatMap(target -> target.total().parts().stream());
    }

    boolean hasHeavyPayments() {
        return upperParts().anyMatch(part -> part.paid().isHeavy());
    }

    /** Whether usual years add to some output's sums, so that the weights' own error would show in it. */
    private boolean countsUsualYears() {
        return IntStream.range(0, responses.size()).anyMatch(i -> {
            Output output = responses.get(i).output();
            Response.Values usual = responses.get(i).atMultiples(new double[] {1});
            if (byOutput.get(i).isEmpty() || output.condition().isPresent()) {
                return byOutput.get(i).isEmpty() || usual.counts()[0] != 0;
            }
            return output.statistic() instanceof Statistic.Variance
                    || output.statistic() instanceof Statistic.StandardDeviation
                    || (byOutput.get(i).get(0).hasThreshold() && usual.values()[0] != 0);
        });
    }

    private List<Proposal.Tilted> tilts(List<Proposal.Source> own) {
        List<Proposal.Tilted> tilts = new ArrayList<>();
        for (int i = 0; i < Math.min(targets.size(), MOST_TILTS); i++) {
            TargetTail target =
                    targets.get(targets.size() <= MOST_TILTS ? i : i * (targets.size() - 1) / (MOST_TILTS - 1));
            var finder = new TiltFinder(own, target.capped());
            Optional<Proposal.Tilted> found = target.hasThreshold()
                    ? finder.toMean(target.threshold(), target.side())
                    : finder.toProbability(target.probability(), target.side());
            found.ifPresent(tilts::add);
        }
        return tilts;
    }

    /** One for each line whose claims matter to some output, and are heavy-tailed or have a rare part. */
    private List<Proposal.Jump> jumps(List<Proposal.Source> own) {
        List<Proposal.Jump> jumps = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            int line = i;
            List<Double> probabilities = new ArrayList<>();
            for (TargetTail target : targets) {
                for (RandomTotal.Part part : target.total().parts()) {
                    if (target.side() > 0 && part.line() == line) {
                        probabilities.add(target.largeClaimProbability(part));
                    }
                }
            }
            if (IntStream.range(0, responses.size())
                    .anyMatch(k -> byOutput.get(k).isEmpty() && responses.get(k).growth(line) > 0)) {
                probabilities.add(0.1 / own.get(line).count().mean());
            }
            if (probabilities.isEmpty() || !(own.get(line).severity().upperTail() instanceof Tail.Heavy)) {
                probabilities = rareCauses.stream()
                        .filter(cause -> !cause.ofCount() && cause.part().line() == line)
                        .map(RareCause::probability)
                        .distinct()
                        .toList();
            }
            if (own.get(line).count().mean() > 0 && !probabilities.isEmpty()) {
                jumps.add(Proposal.Jump.of(own, line, probabilities));
            }
        }
        return jumps;
    }

    /** The problem under tilts, large claims or both. Some years keep their own distribution, which bounds every weight. */
    Plan mixed(Plan given, boolean tilt, boolean jump) {
        Mixture mixture = mixture(
                problem.years().mixture().own(), tilt, jump, targets.isEmpty() ? 0.2 : countsUsualYears() ? 0.6 : 0.92);
        Plan plan = problem.with(problem.years().under(mixture)).in(given);
        plan = mixture.isWeighted() && countsUsualYears() ? plan.with(Weighting.RATIO) : plan;
        Predicate<Class<?>> has = kind -> mixture.proposals().stream().anyMatch(kind::isInstance);
        plan = has.test(Proposal.Jump.class) ? plan.withMethod("hazard-twist") : plan;
        plan = has.test(Proposal.Tilted.class) ? plan.withMethod("tilt") : plan;
        return mixture.isWeighted() ? plan.withLeadingCoordinate() : plan;
    }

    private Mixture mixture(List<Proposal.Source> own, boolean tilt, boolean jump, double share) {
        List<Proposal.Tilted> tilts = tilt ? tilts(own) : List.of();
        List<Proposal.Jump> jumps = jump ? jumps(own) : List.of();
        double each = tilts.isEmpty() || jumps.isEmpty() ? share : share / 2;
        return Mixture.plain(own).with(tilts, each).with(jumps, each);
    }

    /** Why the largest claim cannot be conditioned on, if it cannot. */
    Optional<String> objectionToConditioning() {
        if (!hasHeavyPayments()) {
            return Optional.of(
                    targets.isEmpty()
                            ? "no output rests on the upper tail alone; use hazard-twist"
                            : "the payments' tail is light, so no one claim makes a bad year; use tilt");
        }
        RandomTotal total = targets.get(0).total();
        boolean fits = total.parts().size() == 1
                && !countsUsualYears()
                && targets.stream()
                        .allMatch(target -> target.side() > 0 && target.total().equals(total))
                && responses.stream().allMatch(response -> response.total().isPresent())
                && total.parts().get(0).paid().severity().support().kind() == Support.Kind.CONTINUOUS;
        String objection =
                "every output must rest on the upper tail of the same total of one line, whose claims are continuous; use hazard-twist";
        return fits ? Optional.empty() : Optional.of(objection);
    }

    /** Conditions on the largest claim. The others come from a mixture too, since a second large one makes most of the variance. */
    Optional<Plan> conditioned(Plan given, Pilot pilot) {
        RandomTotal total = targets.get(0).total();
        RandomTotal.Part part = total.parts().get(0);
        double threshold = targets.stream()
                .filter(TargetTail::hasThreshold)
                .mapToDouble(TargetTail::threshold)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        OptionalDouble probability = targets.stream()
                .filter(target -> !target.hasThreshold())
                .mapToDouble(TargetTail::probability)
                .max();
        if (probability.isPresent()) {
            Mixture proposal = mixture(problem.years().mixture().own(), true, true, 0.92);
            YearModel years = problem.years().under(proposal).watching(total);
            Output start = Output.quantile(YearModel.WATCHED, 1 - MARGIN * probability.getAsDouble())
                    .weighted(YearModel.LOG_WEIGHT);
            Plan trial = given.with(years).withOutputs(Map.of("start", start)).with(Weighting.PLAIN);
            Estimate seen = requireNonNull(pilot.run(trial, PILOT_PATHS).get("start"));
            threshold = Math.min(threshold, seen.low() * (1 - 1e-12));
        }
        if (!(threshold > 0)) {
            return Optional.empty();
        }
        double order = responses.stream()
                .mapToDouble(response -> response.growth(part.line()))
                .max()
                .orElseThrow();
        double index = part.paid().index();
        double twist = order == 0 ? 1 : Math.min(20, Math.max(2, 1.2 / (1 - order / index)));
        List<Proposal.Source> others = new ArrayList<>(problem.years().mixture().own());
        Distribution count = others.get(part.line()).otherClaims();
        others.set(part.line(), new Proposal.Source(count, part.paid().severity()));
        boolean alone = count.mean() == 0;
        Mixture ofOthers = mixture(others, !alone, !alone, 0.25);
        YearModel years = problem.years().under(ofOthers).with(new LargestClaim(part, threshold, twist));
        return Optional.of(
                problem.with(years).in(given).withMethod("asmussen-kroese").withLeadingCoordinate());
    }
}
