package org.azar.formula.meaning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.azar.api.data.TableReader;
import org.azar.api.input.Fault;
import org.azar.api.input.Wording;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Family;
import org.azar.formula.graph.Node;

/**
 * The names and families that formulas can reach.
 *
 * @param faults those that were found while it was built, which make any model of it unfit to run
 */
public record Environment(
        Catalog catalog,
        TableReader tables,
        Map<String, Family> families,
        Map<String, Function<List<Node>, Node>> functions,
        Map<String, Binding> names,
        List<Fault> faults) {
    public static Environment of(Catalog catalog, TableReader tables) {
        Map<String, Family> families = new LinkedHashMap<>();
        catalog.families().forEach(family -> families.put(family.name(), family));
        return new Environment(catalog, tables, families, Map.of(), Map.of(), List.of());
    }

    /** The same families, with the given map of names, which is not copied. */
    public Environment withNames(Map<String, Binding> newNames) {
        return new Environment(catalog, tables, families, functions, newNames, faults);
    }

    /** The same names, with these functions of a task's own. */
    public Environment withFunctions(Map<String, Function<List<Node>, Node>> newFunctions) {
        return new Environment(catalog, tables, families, newFunctions, names, faults);
    }

    public Environment withFaults(List<Fault> more) {
        List<Fault> all = Stream.concat(faults.stream(), more.stream()).toList();
        return new Environment(catalog, tables, families, functions, names, all);
    }

    /** The number that a name stands for. Throws {@link IllegalArgumentException} if there is none. */
    public Node number(String name) {
        if (names.get(name) instanceof Binding.Single single) {
            return single.node();
        }
        throw new IllegalArgumentException("there is no variable " + Wording.quote(name) + "; "
                + Wording.hint(name, numbers().keySet()));
    }

    /** The same names, each for the image of its node. */
    public Environment mapped(UnaryOperator<Node> changed) {
        Map<String, Binding> renamed = new LinkedHashMap<>(names);
        renamed.replaceAll((name, binding) -> {
            if (binding instanceof Binding.Several several) {
                return new Binding.Several(several.nodes().stream().map(changed).toList());
            }
            return binding instanceof Binding.Single single
                    ? new Binding.Single(changed.apply(single.node()))
                    : binding;
        });
        return withNames(renamed);
    }

    /** Every node that has a name, or is in a list that has one. */
    public List<Node> nodes() {
        return names.values().stream()
                .flatMap(binding -> binding.nodes().stream())
                .toList();
    }

    /** A name for each node that has one, the earliest where it has several. */
    public Map<Node, String> labels() {
        Map<Node, String> labels = new HashMap<>();
        numbers().forEach((name, node) -> labels.putIfAbsent(node, name));
        return labels;
    }

    /** The names that each stand for one number. */
    public Map<String, Node> numbers() {
        Map<String, Node> numbers = new LinkedHashMap<>();
        names.forEach((name, binding) -> {
            if (binding instanceof Binding.Single single) {
                numbers.put(name, single.node());
            }
        });
        return numbers;
    }
}
