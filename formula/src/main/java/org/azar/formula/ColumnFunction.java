package org.azar.formula;

import java.util.List;
import org.azar.formula.program.Program;

/** Some formulas, compiled to work on whole columns. It is immutable; each thread asks for an evaluator of its own. */
public final class ColumnFunction {
    private final Program program;
    private final int width;

    /** Evaluates the formulas on one thread. */
    @FunctionalInterface
    public interface Evaluator {
        /** Fills the first {@code size} places, at most 512, of a column for each formula. Those may be the arguments' own columns. */
        void apply(double[][] arguments, double[][] results, int size);
    }

    private ColumnFunction(Program program, int width) {
        this.program = program;
        this.width = width;
    }

    /** Throws {@link IllegalArgumentException} if a formula is random, works on arrays, or has an argument that is not listed. */
    public static ColumnFunction of(List<String> arguments, List<Formula> formulas) {
        return new ColumnFunction(Program.of(Formula.nodesWithoutDraws(formulas), arguments), formulas.size());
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
