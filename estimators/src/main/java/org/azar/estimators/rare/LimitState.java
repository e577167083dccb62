package org.azar.estimators.rare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.estimators.design.Scores;
import org.azar.estimators.pilot.Sample;
import org.azar.formula.Event;
import org.azar.formula.FormulaModel;

/**
 * Says how near points are to an event. The event is split into its <em>branches</em>, the ways in which it can happen, and
 * each has a margin that is above 0 inside it. Every comparison is in units of its own spread. It is immutable.
 */
final class LimitState {
    private static final int MOST_BRANCHES = 512;
    private static final int SURVEYED = 512;

    private final Model model;
    private final int dimension;
    private final List<Event> branches;
    private final Map<String, Leaf> leaves = new HashMap<>();

    private record Leaf(int column, double spread) {}

    LimitState(FormulaModel base, int dimension, Event event, Pilot pilot) {
        FormulaModel.Margins margins = base.margins(event);
        model = margins.model();
        this.dimension = dimension;
        branches = branchesOf(margins.event());
        var sample = new Sample(model, dimension, SURVEYED, pilot);
        for (int i = base.columns().size(); i < model.columns().size(); i++) {
            String name = model.columns().get(i);
            double spread = sample.quantile(name, 0.9) - sample.quantile(name, 0.1);
            leaves.put(name, new Leaf(i, spread > 0 ? Math.min(spread, 1e25) : 1));
        }
    }

    /** The event as a union, with "and" multiplied out over "or" while that leaves few enough parts. */
    private static List<Event> branchesOf(Event event) {
        if (event instanceof Event.Any any) {
            List<Event> parts = any.parts().stream()
                    .flatMap(part -> branchesOf(part).stream())
                    .toList();
            return parts.size() <= MOST_BRANCHES
                    ? parts
                    : any.parts().size() <= MOST_BRANCHES ? any.parts() : List.of(event);
        }
        if (!(event instanceof Event.All all)) {
            return List.of(event);
        }
        List<Event> products = List.of(new Event.All(List.of()));
        for (Event part : all.parts()) {
            List<Event> ways = branchesOf(part);
            List<Event> choices = products.size() * ways.size() <= MOST_BRANCHES / 8 ? ways : List.of(part);
            products = products.stream()
                    .<Event>flatMap(product -> choices.stream().map(choice -> and(product, choice)))
                    .toList();
        }
        return products;
    }

    private static Event and(Event all, Event part) {
        return new Event.All(Stream.concat(((Event.All) all).parts().stream(), Stream.of(part))
                .toList());
    }

    int dimension() {
        return dimension;
    }

    int branches() {
        return branches.size();
    }

    /** A new reader, for one thread. */
    Reader reader() {
        return new Reader();
    }

    /** Evaluates the model at the scores that it is given. */
    final class Reader {
        private final Model.Evaluator evaluator = model.evaluator();
        private final Scores scores = new Scores(dimension);
        private final double[][] columns = new double[model.columns().size()][Draws.CAPACITY];

        double[][] scores() {
            return scores.columns();
        }

        void put(int path, double[] point) {
            for (int i = 0; i < dimension; i++) {
                scores()[i][path] = point[i];
            }
        }

        double[] point(int path) {
            double[] point = new double[dimension];
            Arrays.setAll(point, i -> scores()[i][path]);
            return point;
        }

        void evaluate(int size, RandomSource side) {
            // Further out a count is infinite, and a sum of so many terms never ends.
            scores.clip(size);
            scores.rewind(size, side);
            evaluator.evaluate(scores, columns);
        }

        double[] column(String name) {
            return columns[model.columns().indexOf(name)];
        }

        /**
         * A branch's margin inside it, and outside it minus the distance that its comparisons still have to go. The least of their
         * margins would trap a climber where k of them tie, since only one move in 2^k raises them all.
         */
        double nearness(int branch, int path) {
            double margin = margin(branches.get(branch), path);
            return margin > 0 ? margin : -shortfall(branches.get(branch), path);
        }

        private double shortfall(Event event, int path) {
            if (!(event instanceof Event.All all)) {
                return Math.max(0, -margin(event, path));
            }
            double distance = 0;
            for (Event part : all.parts()) {
                double more = shortfall(part, path);
                distance = distance == 0 ? more : Math.hypot(distance, more);
            }
            return distance;
        }

        /** The margin of the nearest branch. */
        double margin(int path) {
            return extreme(branches, 1, path);
        }

        private double margin(Event event, int path) {
            if (event instanceof Event.Above above) {
                Leaf leaf = requireNonNull(leaves.get(above.column()));
                double value = columns[leaf.column][path];
                return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value / leaf.spread;
            }
            return event instanceof Event.All all
                    ? extreme(all.parts(), -1, path)
                    : extreme(((Event.Any) event).parts(), 1, path);
        }

        private double extreme(List<Event> parts, double side, int path) {
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < parts.size(); i++) {
                most = Math.max(most, side * margin(parts.get(i), path));
            }
            return side * most;
        }
    }
}
