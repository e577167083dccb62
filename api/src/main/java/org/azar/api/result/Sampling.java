package org.azar.api.result;

/**
 * How a result was sampled.
 *
 * @param samples the model evaluations behind the estimates
 * @param evaluations all model evaluations, pilots included
 * @param confidence the level of the intervals
 */
public record Sampling(long seed, String method, long samples, long evaluations, double confidence) {}
