package org.azar.api.result;

import java.util.Map;
import org.azar.api.input.Wording;

/** Looks the parts of a result up by name. */
final class Named {
    private Named() {}

    static <T> T in(Map<String, T> parts, String kind, String name) {
        T part = parts.get(name);
        if (part == null) {
            throw new IllegalArgumentException(
                    "no " + kind + " is named '" + name + "'; " + Wording.hint(name, parts.keySet()));
        }
        return part;
    }
}
