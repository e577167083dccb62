package org.azar.formula;

import java.util.List;
import java.util.Set;
import org.azar.api.input.Wording;
import org.azar.formula.program.Program;

/** Some formulas, compiled to work on whole columns. It is immutable; each thread asks for an evaluator of its own. */
public final class ColumnFunction {
    private final Program program;
    private final int width;

    /** Evaluates the formulas on one thread. */
    @FunctionalInterface
    public interface Evaluator {
        /** Fills the first {@code size} places of a column for each formula. Those may be the arguments' own columns. */
        void apply(double[][] arguments, double[][] results, int size);
    }

    private ColumnFunction(Program program, int width) {
        this.program = program;
        this.width = width;
    }

    /** Throws {@link IllegalArgumentException} if a formula has an argument that is not listed. */
    public static ColumnFunction of(List<String> arguments, List<Formula> formulas) {
        Set<String> known = Set.copyOf(arguments);
        formulas.stream()
                .flatMap(formula -> formula.arguments().stream())
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new IllegalArgumentException(Wording.quote(name) + " has no value here");
                });
        return new ColumnFunction(
                Program.of(formulas.stream().map(Formula::node).toList(), arguments), formulas.size());
    }

    /** The number of formulas. */
    public int width() {
        return width;
    }

    /** A new evaluator, for one thread. */
    public Evaluator evaluator() {
        return program.machine()::run;
    }
}
