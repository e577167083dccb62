package org.azar.api.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Text that a user wrote, usually a formula, with its place in the scenario. The host fills in the place of every
 * scenario key of this type, so that a fault can point at the character.
 *
 * @param numbers if it was made from numbers, their rows, of which one number has one. The text is then only for messages.
 */
public record Source(String text, KeyPath path, List<List<Double>> numbers) {
    public Source {
        numbers = numbers.stream().map(List::copyOf).toList();
    }

    /** Text that is to be read as a formula. */
    public Source(String text, KeyPath path) {
        this(text, path, List.of());
    }

    /** Text that comes from Java code rather than from a scenario. */
    public static Source of(String text) {
        return new Source(text, KeyPath.ROOT);
    }

    /** A number, where a formula may stand. */
    public static Source of(double number) {
        return new Source(Double.toString(number), KeyPath.ROOT, List.of(List.of(number)));
    }

    /** A matrix, where a list of rows may stand. */
    public static Source of(double[][] matrix) {
        List<List<Double>> rows = Stream.of(matrix)
                .map(row -> DoubleStream.of(row).boxed().toList())
                .toList();
        return new Source(rows.toString(), KeyPath.ROOT, rows);
    }

    /** A fault in the text as a whole. */
    public Fault fault(String message) {
        return new Fault(path, message);
    }

    /** A fault at one character, counted from 0. */
    public Fault fault(int position, String message) {
        return new Fault(path, message, Optional.of(new Fault.Excerpt(text, position)));
    }
}
