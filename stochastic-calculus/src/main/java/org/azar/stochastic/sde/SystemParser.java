package org.azar.stochastic.sde;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Faults;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.model.Model;
import org.azar.formula.Formula;
import org.azar.formula.FormulaModel;
import org.azar.formula.Scope;
import org.azar.rng.dependence.MultivariateNormal;

/** Reads a system's formulas, and gathers the functions of the path that they and its outputs call. */
final class SystemParser {
    static final String TIME = "t";

    private static final int MOST_STATES = 1000;

    private final Sde sde;
    private final Faults faults;
    private final List<String> arguments;
    private final Map<Functional, String> columns = new HashMap<>();
    private final Map<String, Call> calls = new LinkedHashMap<>();
    private final Scope scope;

    /** A function of the path, and what a message calls the formula that it reads. */
    record Call(String operand, Functional functional) {}

    SystemParser(Sde sde, Faults faults) {
        this.sde = sde;
        this.faults = faults;
        if (sde.states().isEmpty()
                || sde.names().size() > MOST_STATES
                || sde.sharedNoises() < 0
                || sde.sharedNoises() > MOST_STATES) {
            String limit = "between 1 and " + Wording.count(MOST_STATES) + " states, and as many noises";
            throw new InvalidInputException(KeyPath.of("state"), "a system is limited to " + limit);
        }
        arguments = arguments(sde);
        Scope named = sde.scope().withArgument(TIME, KeyPath.of("constants", TIME));
        for (String name : sde.names()) {
            named = named.withArgument(name, KeyPath.of("state", name));
        }
        for (Map.Entry<String, Function<List<Formula>, Functional>> function :
                Functional.byName().entrySet()) {
            named = named.withFunction(
                    function.getKey(), operands -> call(function.getKey(), function.getValue(), operands));
        }
        scope = named.define(Map.of(), sde.variables(), faults);
    }

    /** The arguments of a system's formulas: the states, and then the time. */
    static List<String> arguments(Sde sde) {
        return Stream.concat(sde.names().stream(), Stream.of(TIME)).toList();
    }

    private Formula call(String name, Function<List<Formula>, Functional> function, List<Formula> operands) {
        if (operands.stream().anyMatch(operand -> !arguments.containsAll(operand.arguments()))) {
            throw new IllegalArgumentException("one function of the path cannot be inside another");
        }
        return Formula.argument(columns.computeIfAbsent(function.apply(operands), functional -> {
            String column = name + " " + (calls.size() + 1);
            calls.put(column, new Call("the formula inside " + name, functional));
            return column;
        }));
    }

    Scope scope() {
        return scope;
    }

    /** The functions that have been called so far, by the names of their columns. */
    Map<String, Call> calls() {
        return calls;
    }

    /** A formula in the states and the time; 0 if it is at fault. */
    Formula ofStates(Source source) {
        Formula formula = faults.attempt(() -> scope.formula(source)).orElse(Formula.ZERO);
        if (!arguments.containsAll(formula.arguments())) {
            faults.add(source.fault("this cannot use a function of the whole path; add a state that accumulates it"));
        }
        return formula;
    }

    /** Throws every fault so far, if there is any. */
    Dynamics dynamics() {
        int own = (int) sde.states().stream()
                .filter(state -> sde.sharedNoises() == 0 || state instanceof State.Named)
                .count();
        int joined = sde.sharedNoises() + own;
        int noises = joined + sde.names().size() - sde.states().size();
        List<Dynamics.Part> parts = new ArrayList<>();
        int nextOwn = sde.sharedNoises();
        int nextFurther = joined;
        for (State state : sde.states()) {
            if (state instanceof State.Equation equation) {
                IntStream used =
                        sde.sharedNoises() == 0 ? IntStream.of(nextOwn++) : IntStream.range(0, sde.sharedNoises());
                parts.add(equation(equation, used.boxed().toList()));
            } else if (state instanceof State.Named named) {
                List<Integer> used = new ArrayList<>(List.of(nextOwn++));
                while (used.size() < named.names().size()) {
                    used.add(nextFurther++);
                }
                List<Formula> states =
                        named.names().stream().map(Formula::argument).toList();
                parts.add(new Dynamics.Part(
                        state, used, Formula.ZERO, named.process().diffusion(states)));
            }
        }
        Optional<double[][]> given = sde.correlation()
                .flatMap(source -> faults.attempt(() -> sde.scope().correlations(source, joined)));
        Optional<Model> starts = starts();
        faults.throwIfAny();
        double[][] correlation = MultivariateNormal.equicorrelation(noises, 0);
        given.ifPresent(matrix ->
                IntStream.range(0, joined).forEach(i -> System.arraycopy(matrix[i], 0, correlation[i], 0, joined)));
        return new Dynamics(sde, parts, correlation, starts.orElseThrow());
    }

    private Dynamics.Part equation(State.Equation equation, List<Integer> noises) {
        int given = equation.diffusion().size();
        if (given != noises.size() && given > 0) {
            String why = sde.sharedNoises() == 0
                    ? "a list of coefficients needs shared noises; add noises: " + given
                    : "expected a coefficient for each of the " + noises.size() + " noises, but found " + given;
            faults.add(KeyPath.of("state", equation.name(), "diffusion"), why);
        }
        List<Formula> row = IntStream.range(0, noises.size())
                .mapToObj(k -> k < given ? ofStates(equation.diffusion().get(k)) : Formula.ZERO)
                .toList();
        return new Dynamics.Part(equation, noises, ofStates(equation.drift()), List.of(row));
    }

    /** A model with a column for the start of each state. */
    private Optional<Model> starts() {
        FormulaModel model = sde.scope().model().only(List.of());
        for (State state : sde.states()) {
            FormulaModel before = model;
            model = faults.attempt(() -> before.with(state.name(), state.start()))
                    .orElse(before);
            if (state instanceof State.Named named && model.columns().contains(state.name())) {
                if (model.isConstant(state.name())) {
                    faults.attempt(() ->
                            sde.scope().number(state.start(), named.process().starts()));
                }
                for (Map.Entry<String, Double> further :
                        named.process().furtherStates().entrySet()) {
                    model = model.with(state.name() + further.getKey(), Formula.constant(further.getValue()));
                }
            }
        }
        return model.columns().equals(sde.names()) ? Optional.of(model) : Optional.empty();
    }
}
