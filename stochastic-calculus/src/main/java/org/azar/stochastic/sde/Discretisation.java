package org.azar.stochastic.sde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.formula.ColumnFunction;
import org.azar.formula.Formula;
import org.azar.rng.RandomStream;
import org.azar.stochastic.process.NamedProcess;

/** One step of a system, of a given length. All the equations are compiled into one function of the columns. */
final class Discretisation {
    private static final int PROBES = 64;

    private final Dynamics dynamics;
    private final double step;
    private final List<String> names;
    private final List<Dynamics.Part> equations;
    private final ColumnFunction next;

    Discretisation(Dynamics dynamics, double step) {
        this.dynamics = dynamics;
        this.step = step;
        names = dynamics.sde().names();
        equations = dynamics.parts().stream()
                .filter(part -> part.state() instanceof State.Equation)
                .toList();
        List<String> arguments = new ArrayList<>(SystemParser.arguments(dynamics.sde()));
        dynamics.noises().forEach(noise -> arguments.add(incrementName(noise)));
        next = ColumnFunction.of(
                arguments, equations.stream().map(this::afterStep).toList());
    }

    private static String incrementName(int noise) {
        return "dW " + noise;
    }

    private static Formula increment(int noise) {
        return Formula.argument(incrementName(noise));
    }

    /**
     * With b_k the coefficient of noise k and L_j the derivative along noise j, Stratonovich's sense adds the sum of
     * rho_jk L_j b_k / 2 to the drift, and Milstein's scheme adds that of L_j b_k (dW_j dW_k - rho_jk h) / 2 to the step.
     */
    private Formula afterStep(Dynamics.Part part) {
        boolean milstein = dynamics.sde().scheme() == Scheme.MILSTEIN;
        double driftShare = (dynamics.sde().calculus() == Calculus.STRATONOVICH ? 0.5 : 0) - (milstein ? 0.5 : 0);
        Formula drift = part.drift();
        Formula noise = Formula.ZERO;
        Map<List<Integer>, Formula> iterated = new LinkedHashMap<>();
        for (int i = 0; i < part.noises().size(); i++) {
            int k = part.noises().get(i);
            Formula coefficient = part.diffusion().get(0).get(i);
            Map<Integer, Formula> moved = milstein || driftShare != 0 ? dynamics.sensitivities(coefficient) : Map.of();
            for (Map.Entry<Integer, Formula> along : moved.entrySet()) {
                drift = drift.plus(along.getValue().times(driftShare * dynamics.correlation(along.getKey(), k)));
                coefficient = milstein
                        ? coefficient.plus(along.getValue().times(0.5).times(increment(along.getKey())))
                        : coefficient;
                iterated.put(List.of(along.getKey(), k), along.getValue());
            }
            noise = noise.plus(coefficient.times(increment(k)));
        }
        if (milstein) {
            checkCommutes(part.state().name(), iterated);
        }
        return Formula.argument(part.state().name()).plus(drift.times(step).plus(noise));
    }

    /** Compares L_j b_k with L_k b_j at points of many sizes, since no algebra here could prove them equal. */
    private void checkCommutes(String state, Map<List<Integer>, Formula> iterated) {
        List<String> arguments = SystemParser.arguments(dynamics.sde());
        iterated.forEach((pair, forwards) -> {
            if (Math.abs(dynamics.correlation(pair.get(0), pair.get(1))) == 1) {
                return;
            }
            RandomSource random = RandomStream.of(0, 0);
            double[][] points = new double[arguments.size()][PROBES];
            for (double[] column : points) {
                Arrays.setAll(
                        column, i -> Math.exp(3 * random.nextGaussian()) * (i % 4 == 0 ? random.nextGaussian() : 1));
            }
            double[][] both = new double[2][PROBES];
            Formula backwards = iterated.getOrDefault(List.of(pair.get(1), pair.get(0)), Formula.ZERO);
            ColumnFunction.of(arguments, List.of(forwards, backwards))
                    .evaluator()
                    .apply(points, both, PROBES);
            if (IntStream.range(0, PROBES)
                    .anyMatch(i ->
                            Math.abs(both[0][i] - both[1][i]) > 1e-8 * (Math.abs(both[0][i]) + Math.abs(both[1][i])))) {
                throw new InvalidInputException(
                        KeyPath.of("scheme"),
                        "the noises %s and %s do not commute in the diffusion of %s, so milstein would lose its order; use euler"
                                .formatted(pair.get(0) + 1, pair.get(1) + 1, state));
            }
        });
    }

    /** A new walker, for one thread, which reads each step's Brownian increments from the given columns. */
    Walker walker(double[][] increments) {
        return new Walker(increments);
    }

    /** The states of a batch of paths. */
    final class Walker {
        /** The states, and then the time. */
        private final double[][] point = new double[names.size() + 1][Draws.CAPACITY];

        private final double[][] arguments;
        private final double[][] results;
        private final ColumnFunction.Evaluator evaluator = next.evaluator();
        private final List<Consumer<Draws>> processes = new ArrayList<>();

        private Walker(double[][] increments) {
            arguments = Stream.concat(Stream.of(point), Stream.of(increments)).toArray(double[][]::new);
            results = equations.stream()
                    .map(part -> point[names.indexOf(part.state().name())])
                    .toArray(double[][]::new);
            for (Dynamics.Part part : dynamics.parts()) {
                if (part.state() instanceof State.Named named) {
                    NamedProcess.Stepper stepper = named.process().stepper(step);
                    double[][] own = named.names().stream()
                            .map(name -> point[names.indexOf(name)])
                            .toArray(double[][]::new);
                    double[][] noises = part.noises().stream()
                            .map(noise -> increments[dynamics.noises().indexOf(noise)])
                            .toArray(double[][]::new);
                    processes.add(draws -> stepper.advance(own, noises, draws));
                }
            }
        }

        double[][] point() {
            return point;
        }

        void setTime(double time) {
            Arrays.fill(point[names.size()], time);
        }

        /** Takes the step that ends at this time. The equations see the named processes as they were before it. */
        void advance(Draws draws, double time) {
            evaluator.apply(arguments, results, draws.size());
            for (Consumer<Draws> process : processes) {
                process.accept(draws);
            }
            setTime(time);
        }
    }
}
