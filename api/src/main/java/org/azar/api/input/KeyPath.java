package org.azar.api.input;

import java.util.List;
import java.util.stream.Stream;

/**
 * The place of a value in a scenario, such as {@code run.method[1].strata}. The host turns it into a file and a line.
 *
 * @param steps the keys and list positions from the top of the scenario down
 */
public record KeyPath(List<Step> steps) {
    /** The scenario as a whole. */
    public static final KeyPath ROOT = new KeyPath(List.of());

    /** One level of a path. */
    public sealed interface Step {}

    /** A key of a mapping. */
    public record Name(String key) implements Step {}

    /** A position in a list, from 0. */
    public record Index(int position) implements Step {}

    public KeyPath {
        steps = List.copyOf(steps);
    }

    /** The path through these keys, from the top of a scenario. */
    public static KeyPath of(String... keys) {
        return new KeyPath(Stream.of(keys).<Step>map(Name::new).toList());
    }

    /** The path of a key within this one. */
    public KeyPath key(String key) {
        return then(new Name(key));
    }

    /** The path of an item of this list, counted from 0. */
    public KeyPath index(int position) {
        return then(new Index(position));
    }

    /** Whether this path is {@code other} or lies below it. */
    public boolean startsWith(KeyPath other) {
        return steps.size() >= other.steps.size()
                && steps.subList(0, other.steps.size()).equals(other.steps);
    }

    private KeyPath then(Step step) {
        return new KeyPath(Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    @Override
    public String toString() {
        var text = new StringBuilder();
        for (Step step : steps) {
            if (step instanceof Name name) {
                text.append(text.isEmpty() ? "" : ".").append(name.key());
            } else if (step instanceof Index index) {
                text.append('[').append(index.position()).append(']');
            }
        }
        return text.toString();
    }
}
