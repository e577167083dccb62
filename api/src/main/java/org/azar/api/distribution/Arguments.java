package org.azar.api.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.azar.api.data.TableReader;

/** The values of a call, by parameter name. Each is of its parameter's type and within its domain. */
public interface Arguments {
    /** Whether the call gives this optional parameter. */
    boolean has(String name);

    double number(String name);

    default double number(String name, double fallback) {
        return has(name) ? number(name) : fallback;
    }

    double[] numbers(String name);

    Distribution distribution(String name);

    List<Distribution> distributions(String name);

    /** A function that any thread may call. */
    DoubleUnaryOperator function(String name);

    String text(String name);

    /** Reads the data files that a call names. */
    TableReader tables();
}
