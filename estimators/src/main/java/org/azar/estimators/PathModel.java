package org.azar.estimators;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;

/**
 * A model written one path at a time: independent inputs, and columns that are functions of them. Every method can
 * steer its inputs. For loops, or the last factor of speed, write a {@link Model} by columns instead.
 *
 * <pre>{@code
 * Model model = PathModel.of("load", normal(50, 10))
 *         .and("strength", lognormal(4.5, 0.1))
 *         .column("margin", x -> x[1] - x[0])
 *         .event("fails", x -> x[0] > x[1]);
 * }</pre>
 */
public final class PathModel implements Model {
    private final List<String> names;
    private final List<Distribution> inputs;
    private final List<ToDoubleFunction<double[]>> functions;

    private PathModel(List<String> names, List<Distribution> inputs, List<ToDoubleFunction<double[]>> functions) {
        if (Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("the name '" + names.get(names.size() - 1) + "' is already taken");
        }
        this.names = names;
        this.inputs = inputs;
        this.functions = functions;
    }

    /** A model of one input, which is also its first column. */
    public static PathModel of(String name, Distribution law) {
        return new PathModel(List.of(name), List.of(law), List.of());
    }

    /** Adds an input. All inputs come before the other columns. */
    public PathModel and(String name, Distribution law) {
        if (!functions.isEmpty()) {
            throw new IllegalStateException("add the input '" + name + "' before the first column or event");
        }
        return new PathModel(plus(names, name), plus(inputs, law), functions);
    }

    /** Adds a column. The function gets a path's inputs and earlier columns in order, and any thread may call it. */
    public PathModel column(String name, ToDoubleFunction<double[]> function) {
        return new PathModel(plus(names, name), inputs, plus(functions, function));
    }

    /** Adds a column that is 1 where the test holds and 0 elsewhere. */
    public PathModel event(String name, Predicate<double[]> test) {
        return column(name, path -> test.test(path) ? 1 : 0);
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    @Override
    public List<String> columns() {
        return names;
    }

    @Override
    public Evaluator evaluator() {
        return new Paths();
    }

    private final class Paths implements Evaluator {
        private final List<Distribution.Sampler> samplers =
                inputs.stream().map(Distribution::sampler).toList();
        private final double[] row = new double[names.size()];

        @Override
        public void evaluate(Draws draws, double[][] columns) {
            int first = samplers.size();
            for (int input = 0; input < first; input++) {
                samplers.get(input).sample(draws, columns[input]);
            }
            for (int path = 0; path < draws.size(); path++) {
                for (int column = 0; column < row.length; column++) {
                    if (column >= first) {
                        columns[column][path] = functions.get(column - first).applyAsDouble(row);
                    }
                    row[column] = columns[column][path];
                }
            }
        }

        @Override
        public Optional<String> explain(Draws draws, int path, String column) {
            double[][] columns = new double[names.size()][Draws.CAPACITY];
            evaluate(draws, columns);
            return Optional.of("the inputs were "
                    + Wording.allOf(IntStream.range(0, inputs.size())
                            .mapToObj(input -> names.get(input) + " = " + Wording.number(columns[input][path]))
                            .toList()));
        }
    }
}
