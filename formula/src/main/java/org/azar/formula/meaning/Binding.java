package org.azar.formula.meaning;

import java.util.List;
import org.azar.formula.graph.Node;

/** What a name stands for. */
public sealed interface Binding {
    /** The nodes that it holds. */
    default List<Node> nodes() {
        return this instanceof Single single ? List.of(single.node) : List.of();
    }

    record Single(Node node) implements Binding {}

    /** A list in square brackets, for a parameter that takes one. */
    record Several(List<Node> nodes) implements Binding {}

    /** A name whose own formula is at fault. That has been reported, so its users add no fault of their own. */
    record Broken() implements Binding {}
}
