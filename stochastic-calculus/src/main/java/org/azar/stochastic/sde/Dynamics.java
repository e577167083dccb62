package org.azar.stochastic.sde;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.model.Model;
import org.azar.formula.Formula;
import org.azar.stochastic.brownian.BrownianMotion;
import org.azar.stochastic.brownian.TimeGrid;

/** A system whose formulas have been read. Only the noises that move some state are drawn. */
final class Dynamics {
    private final Sde sde;
    private final List<Part> parts;
    private final double[][] correlation;
    private final Model starts;
    /** For each noise, its coefficient in each state that it moves. */
    private final NavigableMap<Integer, Map<String, Formula>> fields = new TreeMap<>();

    private final List<Integer> drawn;

    /** A state or named process, the noises that it may use, and for each of its states a coefficient on each of those. */
    record Part(State state, List<Integer> noises, Formula drift, List<List<Formula>> diffusion) {}

    Dynamics(Sde sde, List<Part> parts, double[][] correlation, Model starts) {
        this.sde = sde;
        this.parts = parts;
        this.correlation = correlation;
        this.starts = starts;
        for (Part part : parts) {
            for (int i = 0; i < part.diffusion.size(); i++) {
                for (int k = 0; k < part.noises.size(); k++) {
                    Formula coefficient = part.diffusion.get(i).get(k);
                    if (!coefficient.isZero() || part.state instanceof State.Named) {
                        fields.computeIfAbsent(part.noises.get(k), any -> new HashMap<>())
                                .put(part.state.names().get(i), coefficient);
                    }
                }
            }
        }
        drawn = List.copyOf(fields.keySet());
    }

    Sde sde() {
        return sde;
    }

    List<Part> parts() {
        return parts;
    }

    Model starts() {
        return starts;
    }

    /** The noises that are drawn, by their places among all. */
    List<Integer> noises() {
        return drawn;
    }

    double correlation(int first, int second) {
        return correlation[first][second];
    }

    boolean isRandom() {
        return !drawn.isEmpty() || !starts.columns().stream().allMatch(starts::isConstant);
    }

    /** Whether a formula is a state whose logarithm moves like Brownian motion. */
    boolean isGeometric(Formula formula) {
        return parts.stream()
                .anyMatch(part -> part.state instanceof State.Named named
                        && named.process().isGeometric()
                        && formula.asArgument().equals(Optional.of(named.name())));
    }

    BrownianMotion motion(TimeGrid grid) {
        double[][] among = drawn.stream()
                .map(j -> drawn.stream().mapToDouble(k -> correlation[j][k]).toArray())
                .toArray(double[][]::new);
        boolean independent =
                drawn.stream().allMatch(j -> drawn.stream().allMatch(k -> j.equals(k) || correlation[j][k] == 0));
        return InvalidInputException.at(
                KeyPath.of("construction"),
                () -> (independent ? BrownianMotion.of(grid, among.length) : BrownianMotion.correlated(grid, among))
                        .with(sde.construction()));
    }

    /** For each noise that moves a formula in the states, the rate at which it does. */
    NavigableMap<Integer, Formula> sensitivities(Formula formula) {
        Set<String> used = formula.arguments();
        NavigableMap<Integer, Formula> rates = new TreeMap<>();
        try {
            fields.forEach((noise, field) -> rates.put(
                    noise, Collections.disjoint(field.keySet(), used) ? Formula.ZERO : formula.derivative(field)));
        } catch (IllegalArgumentException unknown) {
            String need = "Milstein's scheme, Stratonovich's sense and a path's extremes need derivatives";
            throw new InvalidInputException(KeyPath.of("state"), need + ", but " + unknown.getMessage());
        }
        rates.values().removeIf(Formula::isZero);
        return rates;
    }

    /** The variance per unit of time of a formula in the states. */
    Formula varianceRate(Formula formula) {
        NavigableMap<Integer, Formula> rates = sensitivities(formula);
        Formula sum = Formula.ZERO;
        for (int j : rates.keySet()) {
            for (Map.Entry<Integer, Formula> k : rates.entrySet()) {
                sum = sum.plus(requireNonNull(rates.get(j))
                        .times(correlation[j][k.getKey()])
                        .times(k.getValue()));
            }
        }
        return sum;
    }
}
