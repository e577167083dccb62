package org.azar.api.run;

import org.azar.api.result.Estimate;

/**
 * How far a run has come.
 *
 * @param share the part of the work that is done, from 0 to 1; a forecast when running to a target
 * @param output the name of the output that is furthest from its target
 */
public record Progress(double share, long samples, String output, Estimate estimate) {}
