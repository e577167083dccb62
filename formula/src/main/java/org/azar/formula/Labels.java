package org.azar.formula;

import java.util.Map;
import java.util.Set;

/** Keeps apart things that would have one label, by putting primes after the later one. Nothing takes a label apart. */
final class Labels {
    private Labels() {}

    static String unused(String wanted, Set<String> taken) {
        String label = wanted;
        while (taken.contains(label)) {
            label += "'";
        }
        return label;
    }

    /** Adds an entry that replaces none, and returns its label. */
    static <T> String put(Map<String, T> map, String wanted, T value) {
        String label = unused(wanted, map.keySet());
        map.put(label, value);
        return label;
    }
}
