package org.azar.app.output;

/** What a run cost. It is the only part of a result that differs between two runs with one seed. */
public record Timing(double seconds, int threads) {}
