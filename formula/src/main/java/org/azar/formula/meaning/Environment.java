package org.azar.formula.meaning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Family;
import org.azar.formula.graph.Node;

/** The names and families that formulas can reach. */
public record Environment(Catalog catalog, Map<String, Family> families, Map<String, Meaning> names) {
    public static Environment of(Catalog catalog) {
        Map<String, Family> families = new LinkedHashMap<>();
        catalog.families().forEach(family -> families.put(family.name(), family));
        return new Environment(catalog, families, Map.of());
    }

    /** The same families, with the given map of names, which is not copied. */
    public Environment withNames(Map<String, Meaning> newNames) {
        return new Environment(catalog, families, newNames);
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
