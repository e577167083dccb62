package org.azar.api.method;

import org.azar.api.model.Output;

/**
 * A quantity whose mean is known, so that its sampling error tells of the outputs' errors.
 *
 * @param name what a warning calls it
 * @param output the mean of its column
 */
public record Control(String name, Output output, double mean) {}
