package org.azar.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Something that was computed rather than estimated. Values nest. */
public sealed interface Value {
    /** A number; NaN where it is undefined. */
    record Real(double value) implements Value {}

    record Text(String value) implements Value {}

    record Flag(boolean value) implements Value {}

    record Sequence(List<Value> items) implements Value {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** Named values, in the order given. */
    record Group(Map<String, Value> members) implements Value {
        public Group {
            members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
        }
    }

    /** The number that this is; NaN if it is anything else. */
    default double number() {
        return this instanceof Real real ? real.value() : Double.NaN;
    }

    static Value of(double value) {
        return new Real(value);
    }

    static Value of(String value) {
        return new Text(value);
    }
}
