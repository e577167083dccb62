package org.azar.formula.meaning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.azar.api.distribution.Parameter;
import org.azar.api.input.Faults;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.plugin.Family;
import org.azar.formula.graph.Node;
import org.azar.formula.syntax.Parser;
import org.azar.formula.syntax.Syntax;

/** Resolves constants and variables that are written in any order, each after those that it uses. */
public final class Definitions {
    private static final int MOST_NAMES = 100_000;

    private final Map<String, Binding> names;
    private final Environment environment;
    private final Faults faults;
    private final Map<String, Definition> unresolved = new LinkedHashMap<>();
    private final Set<String> entered = new HashSet<>();

    private record Definition(String name, Source source, Syntax syntax, boolean constant) {}

    private record Visit(Definition definition, Iterator<String> uses) {}

    private Definitions(Environment outer, Faults faults) {
        names = new LinkedHashMap<>(outer.names());
        environment = outer.withNames(names);
        this.faults = faults;
    }

    /** The environment with the new names. Those at fault are reported, and stand in it as broken. */
    public static Environment define(
            Environment outer, Map<String, Source> constants, Map<String, Source> variables, Faults faults) {
        for (Map<String, Source> group : List.of(constants, variables)) {
            if (group.size() > MOST_NAMES) {
                Source first =
                        group.values().stream().skip(MOST_NAMES).findFirst().orElseThrow();
                throw first.fault("this passes the limit of " + Wording.count(MOST_NAMES) + " variables or constants")
                        .toException();
            }
        }
        var definitions = new Definitions(outer, faults);
        constants.forEach((name, source) -> definitions.declare(name, source, true));
        variables.forEach((name, source) -> definitions.declare(name, source, false));
        List.copyOf(definitions.unresolved.keySet()).forEach(definitions::resolveWithUses);
        return definitions.environment;
    }

    private void declare(String name, Source source, boolean constant) {
        if (!Parser.isName(name)) {
            faults.add(source.fault(Wording.quote(name) + " cannot be used in a formula; a name is letters, digits"
                    + " and _, starts with no digit, and is not 'and', 'or' or 'not'"));
        } else if (names.containsKey(name) || unresolved.containsKey(name)) {
            faults.add(source.fault(Wording.quote(name) + " already has a meaning; choose another name"));
        } else {
            faults.attempt(() -> Parser.parse(source))
                    .ifPresentOrElse(
                            syntax -> unresolved.put(name, new Definition(name, source, syntax, constant)),
                            () -> names.put(name, new Binding.Broken()));
        }
    }

    /** A depth-first search with a stack of its own, since a chain of definitions can be very long. */
    private void resolveWithUses(String start) {
        Deque<Visit> trail = new ArrayDeque<>();
        enter(start, trail);
        while (!trail.isEmpty()) {
            Visit visit = trail.getLast();
            if (!visit.uses().hasNext()) {
                resolve(trail.removeLast().definition());
                continue;
            }
            String used = visit.uses().next();
            if (!enter(used, trail) && unresolved.containsKey(used) && !names.containsKey(used)) {
                reportCycle(used, trail);
            }
        }
    }

    private boolean enter(String name, Deque<Visit> trail) {
        Definition definition = unresolved.get(name);
        if (definition == null || !entered.add(name)) {
            return false;
        }
        Set<String> uses = new LinkedHashSet<>();
        collectUses(definition.syntax(), false, uses);
        trail.addLast(new Visit(definition, uses.iterator()));
        return true;
    }

    private void reportCycle(String name, Deque<Visit> trail) {
        List<Definition> cycle = trail.stream()
                .map(Visit::definition)
                .dropWhile(definition -> !definition.name().equals(name))
                .toList();
        List<String> members = cycle.stream().map(Definition::name).toList();
        String problem = members.size() == 1
                ? name + " is defined in terms of itself"
                : Wording.allOf(members) + " are defined in terms of one another";
        faults.add(cycle.get(0).source().fault(problem + "; break the cycle"));
        members.forEach(member -> names.put(member, new Binding.Broken()));
    }

    private void resolve(Definition definition) {
        if (names.containsKey(definition.name())) {
            return;
        }
        var resolver = new Resolver(environment, definition.source(), definition.name());
        Optional<Binding> binding = faults.attempt(() -> resolver.define(definition.syntax()));
        if (definition.constant()) {
            binding.flatMap(Definitions::whyNotConstant)
                    .ifPresent(why -> faults.add(definition.source().fault(why)));
        }
        names.put(definition.name(), binding.orElseGet(Binding.Broken::new));
    }

    private static Optional<String> whyNotConstant(Binding binding) {
        List<Node> nodes = binding.nodes();
        if (!nodes.stream().allMatch(Node::isConstant)) {
            return Optional.of("a constant cannot be random; move it to 'variables'");
        }
        return nodes.stream().anyMatch(node -> Double.isNaN(node.value()))
                ? Optional.of("this is NaN, as 0/0 and sqrt(-1) are; a constant must be a number")
                : Optional.empty();
    }

    /** Inside a parameter that is a function, {@code x} is the function's argument and not a use of any name. */
    private void collectUses(Syntax syntax, boolean inFunction, Set<String> uses) {
        if (syntax instanceof Syntax.Name name && !(inFunction && name.name().equals("x"))) {
            uses.add(name.name());
        } else if (syntax instanceof Syntax.Prefix prefix) {
            collectUses(prefix.operand(), inFunction, uses);
        } else if (syntax instanceof Syntax.Sequence sequence) {
            sequence.items().forEach(item -> collectUses(item, inFunction, uses));
        } else if (syntax instanceof Syntax.Chain chain) {
            collectUses(chain.first(), inFunction, uses);
            chain.links().forEach(link -> collectUses(link.operand(), inFunction, uses));
        } else if (syntax instanceof Syntax.Call call) {
            for (Syntax.Argument argument : call.arguments()) {
                collectUses(argument.value(), inFunction || isFunction(call, argument), uses);
            }
        }
    }

    private boolean isFunction(Syntax.Call call, Syntax.Argument argument) {
        Family family = environment.families().get(call.name());
        return family != null
                && family.forms().stream()
                        .flatMap(form -> form.parameters().stream())
                        .filter(parameter -> parameter.type() == Parameter.Type.FUNCTION)
                        .anyMatch(parameter ->
                                parameter.name().equals(argument.name().orElse(parameter.name())));
    }
}
