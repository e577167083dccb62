package org.azar.insurance.loss;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.azar.api.input.Wording;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.api.result.Warning;
import org.azar.api.run.Deadline;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.statistics.Intervals;
import org.azar.formula.Formula;
import org.azar.formula.Scope;
import org.azar.insurance.account.Account;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.account.Response;
import org.azar.insurance.grid.Solver;
import org.azar.rng.lattice.RandomSums;

/** Finds outputs on lattices. Their bounds are those of the discretisation, and a target in the settings applies to them. */
record GridJob(LossProblem problem, LossMethod method, RunSettings settings, RunControl control) implements Job {
    private static final double USUAL_PRECISION = 1e-4;

    /** Without a target, bounds that are wider than this share of a value raise a warning. */
    private static final double COARSE = 0.01;

    GridJob {
        if (!problem.years().copulas().isEmpty()) {
            throw method.refusal("it needs independent lines; leave run.method out");
        }
        problem.responses()
                .forEach((name, response) -> objection(problem, method, response)
                        .ifPresent(why -> {
                            throw method.refusal(Wording.quote(name) + " " + why);
                        }));
    }

    static Optional<String> objection(LossProblem problem, LossMethod method, Response response) {
        if (response.output().statistic() instanceof Statistic.Density) {
            return Optional.of("is a density; ask for the probability of a short interval");
        }
        if (response.output().columns().stream()
                .anyMatch(column -> problem.questions().formula(column).isRandom())) {
            return Optional.of("draws from a distribution; leave run.method out");
        }
        List<RandomTotal> totals = response.total()
                .map(List::of)
                .orElseGet(() -> complement(problem, response).stream()
                        .map(part -> part.total().orElseThrow())
                        .toList());
        if (totals.isEmpty()) {
            return Optional.of(
                    "depends on two of the year's totals at once, and a lattice holds one; leave run.method out");
        }
        return Optional.of(
                        "needs a Poisson or negative binomial frequency, or a binomial one with p up to 0.5; use fft")
                .filter(any -> method instanceof LossMethod.Panjer
                        && !totals.stream()
                                .flatMap(total -> total.parts().stream())
                                .map(RandomTotal.Part::count)
                                .allMatch(RandomSums::suitsPanjer));
    }

    /** For the mean of a net loss that has no one total, the means of the gross and the ceded loss, if those have. */
    private static List<Response> complement(LossProblem problem, Response response) {
        Account account = problem.years().account();
        List<Response> parts =
                response.bare().filter(any -> response.output().statistic() instanceof Statistic.Mean).stream()
                        .flatMap(net -> account.grossAndCeded(net).stream())
                        .map(variable -> new Response(
                                account,
                                Scope.standard()
                                        .ask(Map.of())
                                        .with(variable, new Statistic.Mean(), Formula.argument(variable)),
                                Output.mean(variable)))
                        .toList();
        return parts.stream()
                        .allMatch(part -> part.total()
                                .filter(total -> Double.isFinite(total.mean()))
                                .isPresent())
                ? parts
                : List.of();
    }

    private boolean meetsTarget(Estimate estimate) {
        return estimate.halfWidth()
                <= (settings.hasTarget()
                        ? settings.targetAt(estimate.value())
                        : USUAL_PRECISION * Math.abs(estimate.value()));
    }

    @Override
    public Result run() {
        var solver = new Solver(method instanceof LossMethod.Panjer, Deadline.of(settings, control)::hasPassed);
        Result.Builder result = Result.builder()
                .sampling(new Sampling(requireNonNullElse(settings.seed(), 0L), method.name(), 0, 0, Double.NaN));
        problem.responses().forEach((name, response) -> {
            List<Response> parts = response.total().isPresent() ? List.of(response) : complement(problem, response);
            Estimate estimate = parts.stream()
                    .map(part -> solver.solve(part, this::meetsTarget))
                    .reduce(Intervals::difference)
                    .orElseThrow();
            if (!Double.isFinite(estimate.value())) {
                throw new RunFailedException(
                        "'" + name + "' is not a number in some years, or its condition never holds");
            }
            result.estimate(
                    name,
                    response.output().statistic() instanceof Statistic.Probability
                            ? Intervals.within(estimate, 0, 1)
                            : estimate);
            if (settings.hasTarget() && !meetsTarget(estimate)) {
                result.status(Status.BUDGET);
            }
            if (estimate.halfWidth() > COARSE * Math.abs(estimate.value())) {
                result.warning(new Warning(
                                "grid-limit",
                                "rounding and the finest lattice leave its bounds over 1% apart. Leave run.method out, to sample it.")
                        .about(List.of(name)));
            }
        });
        return (control.stopRequested() ? result.status(Status.INTERRUPTED) : result).build();
    }

    @Override
    public Job against(Map<String, Job> variants) {
        return () -> {
            Result base = run();
            Result.Builder all = base.toBuilder();
            variants.forEach((name, job) -> {
                Result changed = job.run();
                all.variant(
                        name, changed, output -> Intervals.difference(changed.estimate(output), base.estimate(output)));
            });
            return all.build();
        };
    }
}
