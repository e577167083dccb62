package org.azar.benchmarks.triggers;

/** An output, with its exact value. */
record Question(String formula, double exact) {}
