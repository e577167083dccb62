package org.azar.formula;

import java.util.List;

/** A set of paths, described by the columns of a model. */
public sealed interface Event {
    /** The paths on which a column is strictly above a threshold. */
    record Above(String column, double threshold) implements Event {}

    /** The paths on which a column is strictly below a threshold. */
    record Below(String column, double threshold) implements Event {}

    /** The paths in every part; all paths if there is no part. */
    record All(List<Event> parts) implements Event {
        public All {
            parts = List.copyOf(parts);
        }
    }

    /** The paths in some part; none if there is no part. */
    record Any(List<Event> parts) implements Event {
        public Any {
            parts = List.copyOf(parts);
        }
    }
}
