package org.azar.api.method;

/** One output less another, on the same samples. Both are named as in {@link Plan#outputs}. */
public record Difference(String changed, String base) {}
