package org.azar.benchmarks.triggers;

/** A condition that seldom holds, with its exact probability. */
record Trigger(String label, String formula, double probability) {
    static Trigger of(String label, double probability, String pattern, Object... arguments) {
        return new Trigger(label, Script.formula(pattern, arguments), probability);
    }
}
