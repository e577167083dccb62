package org.azar.stochastic.sde;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Faults;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.result.Table;
import org.azar.formula.Formula;
import org.azar.formula.FormulaModel;
import org.azar.formula.Questions;
import org.azar.formula.Scope;
import org.azar.stochastic.brownian.Construction;
import org.azar.stochastic.brownian.TimeGrid;
import org.azar.stochastic.process.Merton;

/**
 * A system of stochastic differential equations. It is immutable: each method returns a changed copy. Faults in its
 * formulas are thrown as {@link InvalidInputException} when it is first used.
 *
 * <pre>{@code
 * Questions questions = Sde.of(State.of("x", 1, "0.05 * x", "0.2 * x"))
 *         .ask(TimeGrid.of(1, 64), Map.of("top", "mean(path_max(x))"));
 * Estimate top = Simulation.of(questions).seed(1).run().estimate("top");
 * }</pre>
 *
 * @param scope the constants and families that its formulas may use
 * @param variables named formulas in the states, {@code t} and, for outputs, functions of the path
 * @param sharedNoises the number of noises that the equations share; 0 if each has its own
 * @param correlation that of the shared noises and then of the states' own: one number, or a matrix
 */
public record Sde(
        Scope scope,
        List<State> states,
        Map<String, Source> variables,
        int sharedNoises,
        Optional<Source> correlation,
        Calculus calculus,
        Scheme scheme,
        Construction construction) {

    public Sde {
        states = List.copyOf(states);
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    }

    /** An Ito system with independent noises, stepped by Euler's scheme. */
    public static Sde of(State... states) {
        List<State> all = List.of(states);
        return new Sde(
                Scope.standard(), all, Map.of(), 0, Optional.empty(), Calculus.ITO, Scheme.EULER, Construction.AUTO);
    }

    /** This system with so many noises that the states share. Each diffusion is then a list over them. */
    public Sde sharing(int noises) {
        return new Sde(scope, states, variables, noises, correlation, calculus, scheme, construction);
    }

    /** The correlation is written as in a scenario: {@code "0.5"} or {@code "[[1, 0.5], [0.5, 1]]"}. */
    public Sde correlated(String value) {
        return new Sde(
                scope, states, variables, sharedNoises, Optional.of(Source.of(value)), calculus, scheme, construction);
    }

    /** This system, read in Ito's sense or in Stratonovich's. */
    public Sde with(Calculus value) {
        return new Sde(scope, states, variables, sharedNoises, correlation, value, scheme, construction);
    }

    /** This system, stepped by another scheme. */
    public Sde with(Scheme value) {
        return new Sde(scope, states, variables, sharedNoises, correlation, calculus, value, construction);
    }

    /** This system, with its Brownian paths built another way. */
    public Sde with(Construction value) {
        return new Sde(scope, states, variables, sharedNoises, correlation, calculus, scheme, value);
    }

    /** The same system, with another start for one of its {@link #states}. */
    public Sde startingAt(String name, double start) {
        if (states.stream().noneMatch(state -> state.name().equals(name))) {
            throw new IllegalArgumentException("there is no state " + Wording.quote(name) + "; "
                    + Wording.hint(name, states.stream().map(State::name).toList()));
        }
        Source number = Source.of(Domain.REAL.check("the start", start));
        List<State> moved = new ArrayList<>(states);
        moved.replaceAll(state -> state.name().equals(name) ? startingAt(state, number) : state);
        return new Sde(scope, moved, variables, sharedNoises, correlation, calculus, scheme, construction);
    }

    private static State startingAt(State state, Source number) {
        var start = new Source(number.text(), state.start().path(), number.numbers());
        return state instanceof State.Equation equation
                ? new State.Equation(state.name(), start, equation.drift(), equation.diffusion())
                : new State.Named(state.name(), start, ((State.Named) state).process());
    }

    /** The names of all the states. */
    public List<String> names() {
        return states.stream().flatMap(state -> state.names().stream()).toList();
    }

    /**
     * Reads outputs, by name. They may use the final states, and {@code path_max}, {@code path_min}, {@code path_average},
     * {@code path_integral}, {@code hitting_time}, {@code ito_integral} and {@code quadratic_variation}.
     */
    public Questions ask(TimeGrid grid, Map<String, String> outputs) {
        Map<String, Source> sources = new LinkedHashMap<>();
        outputs.forEach((name, text) -> sources.put(name, new Source(text, KeyPath.of(name))));
        return ask(grid, sources, new Faults());
    }

    /** Reads a scenario's outputs. If there are any faults, old or new, it throws them all. */
    public Questions ask(TimeGrid grid, Map<String, Source> outputs, Faults faults) {
        var parser = new SystemParser(this, faults);
        Optional<Dynamics> dynamics = faults.attempt(parser::dynamics);
        Questions questions = parser.scope().ask(outputs, faults);
        return questions.on(new PathsModel(dynamics.orElseThrow(), grid, parser.calls()));
    }

    /**
     * A model whose one column, {@code u}, has as its mean the solution at the grid's start and the states' starts of
     * u_t + Lu - discount u + source = 0, where u is {@code terminal} at the grid's end and L is the system's generator.
     */
    public FormulaModel feynmanKac(TimeGrid grid, Source terminal, Source discount, Source source) {
        var faults = new Faults();
        var parser = new SystemParser(this, faults);
        Optional<Dynamics> dynamics = faults.attempt(parser::dynamics);
        List<Formula> parts =
                Stream.of(terminal, discount, source).map(parser::ofStates).toList();
        faults.throwIfAny();
        var value = new Functional.Discounted(parts.get(0), parts.get(1), parts.get(2));
        var call = new SystemParser.Call("the terminal value, discount or source", value);
        var paths = new PathsModel(dynamics.orElseThrow(), grid, Map.of("(u)", call));
        return FormulaModel.of(paths).only(List.of("(u)")).renamed(name -> "u");
    }

    /** Whether some states jump, so that paths on two grids cannot be made from the same noise. */
    public boolean hasJumps() {
        return states.stream()
                .anyMatch(state -> state instanceof State.Named named
                        && named.process() instanceof Merton merton
                        && merton.jumpRate() > 0);
    }

    /** A table of whole paths, made while it is read: the path's number, the time and the states. */
    public Table paths(TimeGrid grid, int count, long seed) {
        return PathTables.paths(this, grid, count, seed);
    }

    /** A table of each state's quantiles through time, made while it is read from 4,096 paths. */
    public Table bands(TimeGrid grid, long seed) {
        return PathTables.bands(this, grid, seed);
    }
}
