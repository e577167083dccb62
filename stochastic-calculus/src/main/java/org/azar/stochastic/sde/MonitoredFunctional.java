package org.azar.stochastic.sde;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.azar.api.model.Draws;
import org.azar.formula.Formula;
import org.azar.rng.Coordinates;
import org.azar.stochastic.brownian.TimeGrid;

/** A functional, with the formulas that must be evaluated at every time of a grid to follow it. */
record MonitoredFunctional(List<Formula> formulas, Function<Bridges, Tracker> trackers) {
    /** The exponentials behind each step's extremes. Functionals of the same states share them, and so agree with one another. */
    static final class Bridges {
        private final Map<Key, double[]> columns = new LinkedHashMap<>();

        private record Key(Set<String> states, double side) {}

        double[] column(Formula formula, double side) {
            Set<String> states = new HashSet<>(formula.arguments());
            states.remove(SystemParser.TIME);
            return columns.computeIfAbsent(new Key(states, side), any -> new double[Draws.CAPACITY]);
        }

        void draw(Draws draws) {
            for (double[] column : columns.values()) {
                Coordinates.risingExponentials(draws, column);
            }
        }
    }

    static MonitoredFunctional of(Functional functional, Dynamics dynamics, TimeGrid grid) {
        double step = grid.step();
        if (functional instanceof Functional.Extreme extreme) {
            boolean logarithmic = dynamics.isGeometric(extreme.of());
            Formula observed = logarithmic ? extreme.of().log() : extreme.of();
            return new MonitoredFunctional(
                    List.of(observed, dynamics.varianceRate(observed)),
                    bridges ->
                            new Extreme(extreme.side(), step, logarithmic, bridges.column(observed, extreme.side())));
        }
        if (functional instanceof Functional.Hitting hitting) {
            Formula observed = hitting.difference();
            double side = hitting.side();
            double up = side < 0 ? -1 : 1;
            double down = side > 0 ? 1 : -1;
            Function<Bridges, Tracker> trackers =
                    bridges -> new Hitting(side, step, bridges.column(observed, up), bridges.column(observed, down));
            return new MonitoredFunctional(List.of(observed, dynamics.varianceRate(observed)), trackers);
        }
        if (functional instanceof Functional.Integral integral) {
            return new MonitoredFunctional(
                    List.of(integral.of()), any -> Sums.trapezoid(integral.average() ? 1.0 / grid.steps() : step));
        }
        if (functional instanceof Functional.Ito ito) {
            return new MonitoredFunctional(List.of(ito.integrand(), ito.integrator()), any -> Sums.ito());
        }
        if (functional instanceof Functional.Discounted value) {
            return new MonitoredFunctional(
                    List.of(value.terminal(), value.rate(), value.source()), any -> Sums.discounted(step));
        }
        return new MonitoredFunctional(List.of(((Functional.Variation) functional).of()), any -> Sums.squares());
    }
}
