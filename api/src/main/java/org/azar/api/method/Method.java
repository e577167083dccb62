package org.azar.api.method;

import java.util.List;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;

/**
 * A way of sampling. A method is an immutable record of its settings, so the same value serves a scenario's
 * {@code run.method} and a library call.
 */
public interface Method {
    /** The order in which combined methods are applied, whatever the order in which they are listed. */
    enum Stage {
        /** It puts another model in the plan's place, as a task's own methods do. */
        MODEL,
        /** It adds controls. */
        CONTROLS,
        /** It draws variables from other distributions. */
        PROPOSAL,
        /** It replaces a column by its conditional mean. */
        CONDITIONING,
        /** It supplies the coordinates. From here on, a plan holds all the variants of a scenario side by side. */
        POINTS,
        /** It reflects the coordinates. */
        MIRROR,
        /** It confines the coordinates. */
        STRATA,
        /** It moves the coordinates, and weighs the paths. */
        SHIFT;

        /** Whether it changes the model, and so is applied to each variant by itself. */
        public boolean changesModel() {
            return compareTo(POINTS) < 0;
        }
    }

    /** The name by which scenarios and results know the method. Results do not list a method whose name is empty. */
    String name();

    Stage stage();

    /**
     * Returns the plan with as much of this method as needs no pilot. It must be quick, since {@code azar check} stops here.
     *
     * @throws InvalidInputException if the method does not apply, with the reason
     */
    default Plan apply(Plan plan) {
        return plan;
    }

    /**
     * Completes what {@link #apply} returned, with what a pilot shows. Outputs that need different samplers may be given a
     * plan each.
     */
    default List<Plan> tune(Plan plan, Pilot pilot) {
        return List.of(plan);
    }

    /** An exception that says why this method does not apply. */
    default InvalidInputException refusal(String reason) {
        return new InvalidInputException(KeyPath.of("run", "method"), name() + ": " + reason);
    }
}
