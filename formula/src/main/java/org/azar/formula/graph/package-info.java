/** What a formula means: a graph of operations on columns. Start at {@link org.azar.formula.graph.Node}. */
@NullMarked
package org.azar.formula.graph;

import org.jspecify.annotations.NullMarked;
