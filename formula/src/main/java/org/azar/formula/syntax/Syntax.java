package org.azar.formula.syntax;

import java.util.List;
import java.util.Optional;

/** A formula as it was written. Positions count characters from 0. */
public sealed interface Syntax {
    /** The name of the call that {@code x[i]} is read as. */
    String INDEXING = "indexing";

    int position();

    record Numeral(int position, double value) implements Syntax {}

    record Text(int position, String value) implements Syntax {}

    record Name(int position, String name) implements Syntax {}

    /** Items in square brackets. */
    record Sequence(int position, List<Syntax> items) implements Syntax {}

    record Call(int position, String name, List<Argument> arguments) implements Syntax {}

    /** A minus sign or {@code not} before its operand. */
    record Prefix(int position, String symbol, Syntax operand) implements Syntax {}

    /** Operands joined by operators of one precedence. It is flat, so that a long sum is not a deep tree. */
    record Chain(Syntax first, List<Link> links) implements Syntax {
        @Override
        public int position() {
            return first.position();
        }
    }

    record Link(String symbol, Syntax operand) {}

    record Argument(int position, Optional<String> name, Syntax value) {}
}
