package org.azar.testkit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.azar.api.input.Wording;

/** The broken rules of one subject, with the first case of each. */
final class Violations {
    private final String subject;
    private final Map<String, String> found = new LinkedHashMap<>();

    Violations(String subject) {
        this.subject = subject;
    }

    void require(boolean holds, String rule, String seen) {
        if (!holds) {
            found.putIfAbsent(rule, seen);
        }
    }

    void requireClose(double seen, double expected, double tolerance, String rule, double at) {
        String place = Double.isNaN(at) ? "" : "at " + Wording.number(at) + ", ";
        boolean close = seen == expected || Math.abs(seen - expected) <= tolerance;
        require(close, rule, place + "expected " + expected + " but saw " + seen);
    }

    /** Runs some checks, of which an exception is a violation too. */
    void attempt(String part, Runnable checks) {
        try {
            checks.run();
        } catch (RuntimeException failure) {
            require(false, part + " must not fail", failure.toString());
        }
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new AssertionError(found.entrySet().stream()
                    .map(violation -> "\n  " + violation.getKey() + ": " + violation.getValue())
                    .collect(Collectors.joining("", subject + " breaks its contract:", "")));
        }
    }
}
