package org.azar.api.plugin;

import org.azar.api.method.Method;

/**
 * A value of {@code run.method}.
 *
 * @param settings the record that the method's settings are bound to, which is the method itself
 */
public record MethodType<M extends Record & Method>(String name, Manual manual, Class<M> settings)
        implements Contribution {}
