package org.azar.benchmarks.triggers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The variables of a model that is being written. */
final class Script {
    private final Map<String, String> variables = new LinkedHashMap<>();

    /** Defines a variable by a {@link #formula}, and returns its name: the stem and a number. */
    String let(String stem, String pattern, Object... arguments) {
        String name = stem + (variables.size() + 1);
        variables.put(name, formula(pattern, arguments));
        return name;
    }

    /** Defines so many variables by one formula. */
    List<String> several(int count, String stem, String pattern, Object... arguments) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            names.add(let(stem, pattern, arguments));
        }
        return names;
    }

    Map<String, String> variables() {
        return Collections.unmodifiableMap(variables);
    }

    /** Puts an argument in place of each {@code #}. A number keeps every digit. */
    static String formula(String pattern, Object... arguments) {
        Iterator<Object> next = List.of(arguments).iterator();
        return Pattern.compile("#").matcher(pattern).replaceAll(place -> text(next.next()));
    }

    private static String text(Object argument) {
        return argument instanceof Double number
                ? number.toString().replaceFirst("\\.0(?=E|$)", "").replace('E', 'e')
                : argument.toString();
    }
}
