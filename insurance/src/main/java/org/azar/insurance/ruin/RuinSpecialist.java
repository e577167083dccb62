package org.azar.insurance.ruin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.azar.api.distribution.Tail;
import org.azar.api.method.Candidate;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Specialist;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.api.result.Estimate;
import org.azar.formula.Questions;
import org.azar.insurance.claim.LargeClaim;

/** Importance sampling of paths to ruin: a tilt for each leg, or a large claim if the tail is heavy. */
record RuinSpecialist(Question question) implements Specialist {
    private static final int PILOT_PATHS = 2048;
    private static final int MOST_PILOTS = 20;

    /** Plain paths with more claims than this are too slow to be a rival. */
    private static final double MOST_CRUDE_CLAIMS = 1e4;

    @Override
    public boolean handles(Method method) {
        return method instanceof RuinMethod.Lundberg;
    }

    @Override
    public Candidate prepare(Plan plan, List<Method> named, Pilot pilot) {
        return named.stream().anyMatch(this::handles)
                ? offer(plan, pilot).candidates().get(0)
                : Candidate.of(plan);
    }

    @Override
    public Offer offer(Plan plan, Pilot pilot) {
        RiskProcess process = question.process();
        OptionalDouble gamma = process.adjustmentCoefficient();
        boolean heavy = process.severity().upperTail() instanceof Tail.Heavy;
        double claims = Math.max(1, question.horizon() / process.waiting().mean());
        DoubleFunction<Optional<LargeClaim>> jump =
                probability -> Optional.of(new LargeClaim(process.severity(), 1 / claims, List.of(probability)));
        DoubleFunction<ConjugateProcess> tilt =
                capital -> ConjugateProcess.towards(process, gamma, capital, question.horizon());
        DoubleFunction<Walks.Leg> leg = capital -> heavy
                ? untilted(capital, jump.apply(process.severity().survival(capital)))
                : new Walks.Leg(capital, tilt.apply(capital), Optional.empty(), 0);
        List<Walks.Leg> legs =
                new ArrayList<>(question.capitals().stream().map(leg::apply).toList());
        if (question.target().isPresent()) {
            double target = question.target().getAsDouble();
            legs.add(heavy ? untilted(0, jump.apply(target / claims)) : shortOf(target, leg, plan, pilot));
        }
        Questions questions = WalkPlan.of(question, legs).questions(true);
        boolean steeper = legs.stream().anyMatch(each -> each.tilt().kappa() != 0);
        Plan tilted = plan.with(questions.model())
                .withOutputs(questions.outputs())
                .with(Weighting.PLAIN)
                .withMethod(heavy ? "hazard-twist" : "lundberg");
        String note =
                "The horizon comes before the typical time of ruin, so the tilt is the saddle point's, which is steeper than Lundberg's.";
        Candidate candidate = Candidate.of(steeper ? tilted.withNote(note) : tilted);
        // Lundberg's weights are at most 1, so that his tilt cannot lose.
        return (steeper || heavy) && claims <= MOST_CRUDE_CLAIMS
                ? Offer.against(plan, List.of(candidate))
                : Offer.only(candidate);
    }

    /** A leg whose capital is a little short of the one that meets the target, and whose paths go on to their worst loss. */
    private Walks.Leg shortOf(double target, DoubleFunction<Walks.Leg> leg, Plan plan, Pilot pilot) {
        RiskProcess process = question.process();
        OptionalDouble gamma = process.adjustmentCoefficient();
        double follow = gamma.isPresent() ? WalkPlan.FORGOTTEN / gamma.getAsDouble() : Double.POSITIVE_INFINITY;
        Output ruined = Output.probability(Walks.column("ruined", 0)).weighted(Walks.column("log_weight", 0));
        double low = -1;
        double high = gamma.isPresent() ? -Math.log(target) / gamma.getAsDouble() : Double.POSITIVE_INFINITY;
        for (int i = 0;
                i < 3 * MOST_PILOTS && (i < MOST_PILOTS || Double.isInfinite(high)) && !pilot.stopRequested();
                i++) {
            double capital = Double.isInfinite(high)
                    ? 2 * Math.max(low, process.severity().mean())
                    : (Math.max(low, 0) + high) / 2;
            Plan trial = plan.with(new Walks(process, question.horizon(), List.of(leg.apply(capital))))
                    .withOutputs(Map.of("p", ruined))
                    .with(Weighting.PLAIN);
            Estimate seen = requireNonNull(pilot.run(trial, PILOT_PATHS).get("p"));
            if (seen.value() - 5 * seen.stdError() < 1.2 * target) {
                high = capital;
            } else {
                low = capital;
                if (seen.value() < 2.5 * target) {
                    break;
                }
            }
        }
        return new Walks.Leg(
                low, low < 0 ? ConjugateProcess.none(process) : leg.apply(low).tilt(), Optional.empty(), follow);
    }

    private Walks.Leg untilted(double capital, Optional<LargeClaim> jump) {
        return new Walks.Leg(capital, ConjugateProcess.none(question.process()), jump, 0);
    }
}
