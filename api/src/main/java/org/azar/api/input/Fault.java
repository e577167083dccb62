package org.azar.api.input;

import java.util.List;
import java.util.Optional;

/**
 * One thing that is wrong with the input.
 *
 * @param path the key at fault
 * @param message what was seen and what would be right, without a final full stop
 * @param excerpt the character at fault, where the value is a formula
 */
public record Fault(KeyPath path, String message, Optional<Excerpt> excerpt) {
    /** A position in a text, counted from 0. */
    public record Excerpt(String text, int position) {
        private static final int REACH = 50;

        /** Two lines: the text around the position, and a caret under it. */
        public List<String> lines() {
            int from = Math.max(0, position - REACH);
            int to = Math.min(text.length(), position + REACH);
            String lead = from > 0 ? "..." : "";
            String shown = text.substring(from, to).replaceAll("\\p{Cntrl}", " ");
            String caret = " ".repeat(lead.length() + position - from) + "^";
            return List.of(lead + shown + (to < text.length() ? "..." : ""), caret);
        }
    }

    /** A fault with no excerpt. */
    public Fault(KeyPath path, String message) {
        this(path, message, Optional.empty());
    }

    /** An exception that carries this fault alone. */
    public InvalidInputException toException() {
        return new InvalidInputException(List.of(this));
    }

    @Override
    public String toString() {
        var text = new StringBuilder(path.steps().isEmpty() ? message : path + ": " + message);
        excerpt.ifPresent(
                place -> place.lines().forEach(line -> text.append("\n    ").append(line)));
        return text.toString();
    }
}
