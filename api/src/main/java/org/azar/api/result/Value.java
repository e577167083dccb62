package org.azar.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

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

        /** A member for each name, whose value is a function of its place among them. */
        public static Group of(List<String> names, IntFunction<Value> value) {
            Map<String, Value> members = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                members.put(names.get(i), value.apply(i));
            }
            return new Group(members);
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
