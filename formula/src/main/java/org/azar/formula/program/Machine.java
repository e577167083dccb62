package org.azar.formula.program;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.formula.graph.Node;
import org.azar.formula.graph.Operation;
import org.azar.formula.graph.Operator;
import org.azar.rng.Columns;

/**
 * Runs a {@link Program} on one thread. Each instruction becomes a step that is bound to its columns, and a column is
 * used again as soon as its last reader has run, so that even a long program stays in cache.
 */
public final class Machine {
    private static final double[][] NO_COLUMNS = {};

    private final Program program;
    private final List<Program.Instruction> instructions;
    private final Deque<double[]> spare = new ArrayDeque<>();
    private final Map<Model, Nested> nested = new HashMap<>();
    /** The column that each instruction writes; none for a constant. */
    private final double[][] columns;

    private final double[][] results;
    private final Step[] steps;
    private final double[][] point = {new double[1]};
    private double[][] arguments = NO_COLUMNS;

    @FunctionalInterface
    interface Step {
        void run(Draws draws, int size);
    }

    /** Another model, whose columns some instructions read. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Nested(Model.Evaluator evaluator, double[][] columns) {}

    Machine(Program program) {
        this.program = program;
        instructions = program.instructions();
        columns = new double[instructions.size()][];
        steps = new Step[instructions.size()];
        int[] readers = new int[instructions.size()];
        instructions.forEach(instruction -> instruction.operands().forEach(operand -> readers[operand]++));
        program.results().forEach(result -> readers[program.placeOf(result)]++);
        for (int place = 0; place < steps.length; place++) {
            steps[place] = bind(place);
            for (int operand : instructions.get(place).operands()) {
                if (--readers[operand] == 0 && !isConstant(operand)) {
                    spare.push(columns[operand]);
                }
            }
        }
        for (Node result : program.results()) {
            if (result.isConstant()) {
                columns[program.placeOf(result)] = new double[Draws.CAPACITY];
                Arrays.fill(columns[program.placeOf(result)], result.value());
            }
        }
        results = program.results().stream()
                .map(result -> columns[program.placeOf(result)])
                .toArray(double[][]::new);
    }

    /** Fills the first {@code draws.size()} places of a column for each result. The columns may be the arguments. */
    public void run(Draws draws, double[][] argumentColumns, double[][] out) {
        arguments = argumentColumns;
        int size = draws.size();
        for (Step step : steps) {
            step.run(draws, size);
        }
        for (int i = 0; i < results.length; i++) {
            System.arraycopy(results[i], 0, out[i], 0, size);
        }
    }

    /** As {@link #run(Draws, double[][], double[][])}, for a program that draws nothing. */
    public void run(double[][] argumentColumns, double[][] out, int size) {
        if (argumentColumns.length < program.arguments().size()
                || out.length < results.length
                || size > Draws.CAPACITY) {
            throw new IllegalArgumentException("expected columns for %s arguments and %s results, and at most %s rows"
                    .formatted(program.arguments().size(), results.length, Draws.CAPACITY));
        }
        run(new NoDraws(size), argumentColumns, out);
    }

    double applyTo(double x) {
        point[0][0] = x;
        run(point, point, 1);
        return point[0][0];
    }

    /** What a nested model says of a path on which one of its columns is not a number. */
    public Optional<String> explain(Operation.Column column, Supplier<Draws> replay, int path) {
        int first = IntStream.range(0, steps.length)
                .filter(place -> instructions.get(place).operation() instanceof Operation.Column read
                        && read.model().equals(column.model()))
                .findFirst()
                .orElseThrow();
        Supplier<Draws> upToIt = () -> {
            Draws draws = replay.get();
            Stream.of(steps).limit(first).forEach(step -> step.run(draws, draws.size()));
            draws.announce(column.label());
            return new UnlabelledDraws(draws);
        };
        return column.model()
                .evaluator()
                .explain(upToIt, path, column.model().columns().get(column.index()));
    }

    /** Runs the program, and returns the value that every node takes on one path. */
    public ToDoubleFunction<Node> trace(Draws draws, double[][] argumentColumns, int path) {
        arguments = argumentColumns;
        double[] values = new double[steps.length];
        for (int place = 0; place < steps.length; place++) {
            steps[place].run(draws, draws.size());
            values[place] = isConstant(place) ? constantAt(place) : columns[place][path];
        }
        return node -> values[program.placeOf(node)];
    }

    private Step bind(int place) {
        Program.Instruction instruction = instructions.get(place);
        Operation operation = instruction.operation();
        if (operation instanceof Operation.Constant) {
            return (draws, size) -> {};
        }
        double[] out = take();
        columns[place] = out;
        if (operation instanceof Operation.Argument argument) {
            int index = program.arguments().indexOf(argument.name());
            return (draws, size) -> System.arraycopy(arguments[index], 0, out, 0, size);
        }
        if (operation instanceof Operation.Column column) {
            return read(column, out);
        }
        return affine(instruction, out).orElseGet(() -> compute(instruction, out));
    }

    private Step read(Operation.Column column, double[] out) {

        boolean first = !nested.containsKey(column.model());
        Nested inner = nested.computeIfAbsent(
                column.model(),
                model ->
                        new Nested(model.evaluator(), new double[model.columns().size()][Draws.CAPACITY]));
        return (draws, size) -> {
            if (first) {
                draws.announce(column.label());
                inner.evaluator().evaluate(new UnlabelledDraws(draws), inner.columns());
            }
            System.arraycopy(inner.columns()[column.index()], 0, out, 0, size);
        };
    }

    /** A sum, difference or product with a constant, which needs no column of that constant. */
    private Optional<Step> affine(Program.Instruction instruction, double[] out) {
        Operation operation = instruction.operation();
        if (operation != Operator.ADD && operation != Operator.SUBTRACT && operation != Operator.MULTIPLY) {
            return Optional.empty();
        }
        boolean left = isConstant(instruction.operands().get(0));
        if (!left && !isConstant(instruction.operands().get(1))) {
            return Optional.empty();
        }
        double constant = constantAt(instruction.operands().get(left ? 0 : 1));
        double[] in = columns[instruction.operands().get(left ? 1 : 0)];
        boolean subtract = operation == Operator.SUBTRACT;
        double scale = operation == Operator.MULTIPLY ? constant : subtract && left ? -1 : 1;
        double shift = operation == Operator.MULTIPLY ? -0.0 : subtract && !left ? -constant : constant;
        return Optional.of((draws, size) -> Columns.affine(in, scale, shift, out, size));
    }

    private Step compute(Program.Instruction instruction, double[] out) {
        List<Integer> operands = instruction.operands();
        double[][] in = operands.stream()
                .map(at -> isConstant(at) ? take() : columns[at])
                .toArray(double[][]::new);
        Step step = step(instruction.operation(), in, out);
        int[] filled = IntStream.range(0, in.length)
                .filter(i -> isConstant(operands.get(i)))
                .toArray();
        double[] constants = IntStream.of(filled)
                .mapToDouble(i -> constantAt(operands.get(i)))
                .toArray();
        IntStream.of(filled).forEach(i -> spare.push(in[i]));
        return filled.length == 0
                ? step
                : (draws, size) -> {
                    for (int i = 0; i < filled.length; i++) {
                        Arrays.fill(in[filled[i]], 0, size, constants[i]);
                    }
                    step.run(draws, size);
                };
    }

    private static Step step(Operation operation, double[][] in, double[] out) {
        if (operation instanceof Operator operator) {
            return (draws, size) -> operator.apply(in, out, size);
        }
        if (operation instanceof Operation.Apply apply) {
            double[] row = new double[in.length];
            return (draws, size) -> {
                for (int path = 0; path < size; path++) {
                    for (int i = 0; i < row.length; i++) {
                        row[i] = in[i][path];
                    }
                    out[path] = apply.function().applyAsDouble(row);
                }
            };
        }
        return DistributionSteps.of(operation, in, out);
    }

    private double[] take() {
        return spare.isEmpty() ? new double[Draws.CAPACITY] : spare.pop();
    }

    private boolean isConstant(int place) {
        return instructions.get(place).operation() instanceof Operation.Constant;
    }

    private double constantAt(int place) {
        return ((Operation.Constant) instructions.get(place).operation()).value();
    }
}
