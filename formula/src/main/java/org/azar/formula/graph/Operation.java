package org.azar.formula.graph;

import java.util.function.ToDoubleFunction;
import org.azar.api.model.Model;

/** What a {@link Node} does with its operands. Equal operations on the same operands give the same column. */
public sealed interface Operation
        permits Operator,
                Operation.Constant,
                Operation.Argument,
                Operation.Column,
                Operation.Draw,
                Operation.AtScore,
                Operation.OfLaw,
                Operation.Apply,
                Operation.OnArray {
    record Constant(double value) implements Operation {}

    /** What only a formula on arrays can do. */
    enum OnArray implements Operation {
        /** The items of the first operand at the places that the second holds, counted from 1. */
        INDEX,
        /** The sum of the operand's items. */
        SUM
    }

    /** A column that the caller supplies at each evaluation. */
    record Argument(String name) implements Operation {}

    /** A column of another model, which runs once per batch on the same draws. */
    record Column(Model model, int index) implements Operation {}

    /** A function of a law. The operands are the law's parameters and then the function's argument. */
    record OfLaw(LawFunction function, Law law) implements Operation {}

    /** A function written in Java, which gets the operands of one path and must not keep or change them. */
    record Apply(ToDoubleFunction<double[]> function) implements Operation {}

    /** A variable that is its law's quantile at a normal score. The operands are the law's parameters and then the score. */
    record AtScore(String name, Law law) implements Operation {}

    /** A random draw, whose operands are the law's parameters. Each is equal only to itself. */
    final class Draw implements Operation {
        private final String name;
        private final Law law;

        /** The name is that of the variable if the draw is the whole of its formula, and is unique in any case. */
        public Draw(String name, Law law) {
            this.name = name;
            this.law = law;
        }

        public String name() {
            return name;
        }

        public Law law() {
            return law;
        }
    }
}
