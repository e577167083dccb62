package org.azar.formula.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.azar.api.data.TableReader;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Family;
import org.azar.formula.graph.Node;

/** The names and families that formulas can reach. */
public record Environment(
        Catalog catalog, TableReader tables, Map<String, Family> families, Map<String, Meaning> names) {
    public static Environment of(Catalog catalog, TableReader tables) {
        Map<String, Family> families = new LinkedHashMap<>();
        catalog.families().forEach(family -> families.put(family.name(), family));
        return new Environment(catalog, tables, families, Map.of());
    }

    /** The same families, with the given map of names, which is not copied. */
    public Environment withNames(Map<String, Meaning> newNames) {
        return new Environment(catalog, tables, families, newNames);
    }

    /** The same names, for the graphs that {@link Node#rewrite} makes of theirs. */
    public Environment rewritten(UnaryOperator<Node> change) {
        UnaryOperator<Node> changed = Node.rewrite(nodes(), change);
        Map<String, Meaning> renamed = new LinkedHashMap<>(names);
        renamed.replaceAll((name, meaning) -> {
            if (meaning instanceof Meaning.Several several) {
                return new Meaning.Several(several.nodes().stream().map(changed).toList());
            }
            return meaning instanceof Meaning.Single single
                    ? new Meaning.Single(changed.apply(single.node()))
                    : meaning;
        });
        return withNames(renamed);
    }

    private List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (Meaning meaning : names.values()) {
            if (meaning instanceof Meaning.Single single) {
                nodes.add(single.node());
            } else if (meaning instanceof Meaning.Several several) {
                nodes.addAll(several.nodes());
            }
        }
        return nodes;
    }

    /** A name for each node that has one, the earliest where it has several. */
    public Map<Node, String> labels() {
        Map<Node, String> labels = new HashMap<>();
        names.forEach((name, meaning) -> {
            if (meaning instanceof Meaning.Single single) {
                labels.putIfAbsent(single.node(), name);
            }
        });
        return labels;
    }
}
