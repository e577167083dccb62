package org.azar.estimators.method;

import org.azar.api.method.Method;

/** Independent samples, with no variance reduction. */
public record Crude() implements Method {
    @Override
    public String name() {
        return "crude";
    }

    @Override
    public Stage stage() {
        return Stage.POINTS;
    }
}
