package org.azar.api.plugin;

import java.util.List;

/** The service that a plugin provides, in {@code module-info.java} and in {@code META-INF/services}. */
public interface Plugin {
    /** The name by which {@code --plugins} selects it: lower-case words joined by hyphens. */
    String id();

    /** One line for {@code azar plugins}. */
    String summary();

    List<Contribution> contributions();
}
