package org.azar.api.input;

import java.util.Optional;

/**
 * Text that a user wrote, usually a formula, with its place in the scenario. The host fills in the place of every
 * scenario key of this type, so that a fault can point at the character.
 */
public record Source(String text, KeyPath path) {
    /** Text that comes from Java code rather than from a scenario. */
    public static Source of(String text) {
        return new Source(text, KeyPath.ROOT);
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
