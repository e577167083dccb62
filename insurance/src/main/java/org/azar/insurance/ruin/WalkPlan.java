package org.azar.insurance.ruin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Tail;
import org.azar.api.input.Faults;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Estimate;
import org.azar.formula.FormulaModel;
import org.azar.formula.Questions;
import org.azar.formula.Scope;
import org.azar.insurance.claim.LargeClaim;

/** A question as a model of paths. It is in every plan from the start, so that the method can find it there and serve each variant alike. */
record WalkPlan(Question question, Walks walks) implements Model {
    /** The most claims that a path may be expected to have. */
    private static final double MOST_CLAIMS = 2e6;

    /** A loss that is this many times 1 / gamma below its worst has no real chance of passing that. */
    private static final double FORGOTTEN = 21;

    private static final int PILOT_PATHS = 2048;
    private static final int MOST_PILOTS = 20;

    /** The model under the process's own law. With no horizon its paths may never end, so it must be tuned. */
    static WalkPlan plain(Question question) {
        Conjugate own = Conjugate.none(question.process());
        return of(
                question,
                Stream.concat(
                                question.capitals().stream()
                                        .map(capital -> new Walks.Leg(capital, own, Optional.empty(), 0)),
                                question.target().stream()
                                        .mapToObj(any ->
                                                new Walks.Leg(-1, own, Optional.empty(), Double.POSITIVE_INFINITY)))
                        .toList());
    }

    private static WalkPlan of(Question question, List<Walks.Leg> legs) {
        return new WalkPlan(question, new Walks(question.process(), question.horizon(), legs));
    }

    /** The outputs, on this model. */
    Questions questions(boolean weighted) {
        Scope scope = question.scope().withColumnsOf(this);
        if (!question.atRuin().isEmpty()) {
            scope = scope.with("time", Walks.column("time", 0)).with("deficit", Walks.column("deficit", 0));
        }
        Questions own = scope.ask(question.atRuin(), new Faults());
        FormulaModel model = own.model();
        for (String column : columns()) {
            model = model.with("(" + column + ")", Source.of(column));
        }
        BiFunction<Output, Integer, Output> ofLeg =
                (output, leg) -> weighted ? output.weighted(named("log_weight", leg)) : output;
        Map<String, Output> outputs = new LinkedHashMap<>();
        int legs = question.capitals().size();
        IntStream.range(0, legs)
                .forEach(leg -> outputs.put(
                        question.name(question.capitals().get(leg)),
                        ofLeg.apply(Output.probability(named("ruined", leg)), leg)));
        question.target()
                .ifPresent(target -> outputs.put(
                        Question.CAPITAL, ofLeg.apply(Output.quantile(named("worst", legs), 1 - target), legs)));
        own.outputs().forEach((name, output) -> {
            if (output.condition().isPresent()
                    || outputs.put(name, ofLeg.apply(output.given(named("ruined", 0)), 0)) != null) {
                throw requireNonNull(question.atRuin().get(name))
                        .fault(
                                "an output is already conditional on ruin, so it takes no given; and it needs a name of its own")
                        .toException();
            }
        });
        return new Questions(model, outputs);
    }

    private static String named(String kind, int leg) {
        return "(" + Walks.column(kind, leg) + ")";
    }

    /** Refuses paths that would be too long to draw. */
    static void checkLength(Question question, OptionalDouble gamma) {
        RiskProcess process = question.process();
        double claims = question.horizon() / process.waiting().mean();
        if (gamma.isPresent()) {
            double reach = Math.max(
                    question.capitals().stream().reduce(0.0, Math::max),
                    question.target().isPresent() ? 2 * FORGOTTEN / gamma.getAsDouble() : 0);
            Conjugate tilt = Conjugate.towards(process, gamma, 0, Double.POSITIVE_INFINITY);
            claims = Math.min(
                    claims, reach / tilt.drift(process) / tilt.waiting().mean());
        }
        if (claims > MOST_CLAIMS) {
            throw new InvalidInputException(
                    KeyPath.of("horizon"),
                    "a path would have about %s claims, and is limited to %s; give a shorter horizon%s"
                            .formatted(
                                    Wording.number(Math.rint(claims)),
                                    Wording.count((long) MOST_CLAIMS),
                                    process.isPoisson() ? ", or none and run.method pollaczek-khinchine" : ""));
        }
    }

    /** The method: a tilt for each leg, or a large claim if the tail is heavy. */
    record Steering() implements Method {
        @Override
        public String name() {
            return "";
        }

        @Override
        public Stage stage() {
            return Stage.MODEL;
        }

        @Override
        public List<Plan> tune(Plan plan, Pilot pilot) {
            Question question = FormulaModel.of(plan.model())
                    .part(WalkPlan.class)
                    .orElseThrow(() -> refusal("the variants need different methods; run each with --set"))
                    .question;
            RiskProcess process = question.process();
            OptionalDouble gamma = process.adjustmentCoefficient();
            boolean heavy = process.severity().upperTail() instanceof Tail.Heavy;
            double claims = Math.max(1, question.horizon() / process.waiting().mean());
            DoubleFunction<Optional<LargeClaim>> jump =
                    chance -> Optional.of(new LargeClaim(process.severity(), 1 / claims, List.of(chance)));
            DoubleFunction<Walks.Leg> leg = capital -> heavy
                    ? new Walks.Leg(
                            capital,
                            Conjugate.none(process),
                            jump.apply(process.severity().survival(capital)),
                            0)
                    : new Walks.Leg(
                            capital,
                            Conjugate.towards(process, gamma, capital, question.horizon()),
                            Optional.empty(),
                            0);
            List<Walks.Leg> legs =
                    question.capitals().stream().map(leg::apply).collect(Collectors.toCollection(ArrayList::new));
            question.target()
                    .ifPresent(target -> legs.add(
                            heavy
                                    ? new Walks.Leg(0, Conjugate.none(process), jump.apply(target / claims), 0)
                                    : shortOf(target, question, leg, plan, pilot)));
            Questions questions = of(question, legs).questions(true);
            boolean steeper = legs.stream().anyMatch(each -> each.tilt().kappa() != 0);
            Plan steered = plan.with(questions.model())
                    .withOutputs(questions.outputs())
                    .with(Weighting.PLAIN)
                    .withMethod(heavy ? "hazard-twist" : "lundberg");
            return List.of(
                    steeper
                            ? steered.withNote(
                                    "The horizon comes before the typical time of ruin, so the tilt is the saddle point's, which is steeper than Lundberg's.")
                            : steered);
        }

        /** A leg whose capital is a little short of the one that meets the target, and whose paths go on to their worst loss. */
        private static Walks.Leg shortOf(
                double target, Question question, DoubleFunction<Walks.Leg> leg, Plan plan, Pilot pilot) {
            RiskProcess process = question.process();
            OptionalDouble gamma = process.adjustmentCoefficient();
            double follow = gamma.isPresent() ? FORGOTTEN / gamma.getAsDouble() : Double.POSITIVE_INFINITY;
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
                    low, low < 0 ? Conjugate.none(process) : leg.apply(low).tilt(), Optional.empty(), follow);
        }
    }

    @Override
    public List<String> columns() {
        return walks.columns();
    }

    @Override
    public Evaluator evaluator() {
        return walks.evaluator();
    }
}
