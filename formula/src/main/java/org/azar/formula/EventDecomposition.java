package org.azar.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.azar.formula.graph.Node;
import org.azar.formula.graph.Operator;

/**
 * Opens an event up into the comparisons that it is made of, each with a margin that is above 0 where it holds. Logic,
 * {@code if}, {@code min}, {@code max} and {@code abs} become separate parts, so that a search can follow each way to the
 * event on its own scale, and meets no flat stretch where a formula has cut a value off.
 */
final class EventDecomposition {
    private static final Event ALWAYS = new Event.All(List.of());
    private static final Event NEVER = new Event.Any(List.of());
    private static final int MOST_STEPS = 2000;
    private static final int DEEPEST = 300;

    /** Added to a margin to let equality count. */
    private static final Node TINY = Node.constant(1e-280);

    private final FormulaModel model;
    private final Map<String, Node> columns;
    private final Set<Node> foldedIn = new HashSet<>();
    private int steps;
    private int depth;

    /** The model with a column for each margin, and the event in terms of those. */
    static FormulaModel.Margins of(FormulaModel model, Event event) {
        var decomposition = new EventDecomposition(model);
        Event decomposed = decomposition.of(event);
        return new FormulaModel.Margins(model.withNodes(decomposition.columns), decomposed);
    }

    private EventDecomposition(FormulaModel model) {
        this.model = model;
        columns = new LinkedHashMap<>(model.nodes());
        for (Node node : Node.inOrder(columns.values())) {
            if (node.isCondition() || (node.operation() instanceof Operator operator && isFolded(node, operator))) {
                foldedIn.add(node);
            }
        }
    }

    /** A sum of several such terms has too many cases, and stays whole. */
    private boolean isFolded(Node node, Operator operator) {
        long folded = node.operands().stream().filter(foldedIn::contains).count();
        return switch (operator) {
            case IF, MIN, MAX, ABS -> true;
            case ADD, SUBTRACT -> folded == 1;
            case MULTIPLY ->
                folded > 0 && node.operands().stream().anyMatch(side -> side.isConstant() || side.isCondition());
            case DIVIDE -> folded == 1 && node.operand(1).isConstant();
            default -> false;
        };
    }

    /** The same event, in terms of margins above 0. */
    private Event of(Event event) {
        if (event instanceof Event.Above above) {
            return positive(1, model.node(above.column()), Node.constant(-above.threshold()), true);
        }
        if (event instanceof Event.Below below) {
            return positive(-1, model.node(below.column()), Node.constant(below.threshold()), true);
        }
        List<Event> parts = event instanceof Event.All all ? all.parts() : ((Event.Any) event).parts();
        return joined(event instanceof Event.All, parts.stream().map(this::of).toArray(Event[]::new));
    }

    /** Where factor * node + rest is above 0, or at least 0 if not strict. */
    private Event positive(double factor, Node node, Node rest, boolean strict) {
        if (foldedIn.contains(node) && steps++ < MOST_STEPS && depth < DEEPEST && factor != 0) {
            depth++;
            Event opened = open(factor, node, rest, strict);
            depth--;
            return opened;
        }
        Node margin = node.times(Node.constant(factor)).plus(rest);
        if (margin.isConstant()) {
            return margin.value() > 0 || (!strict && margin.value() == 0) ? ALWAYS : NEVER;
        }
        return new Event.Above(
                Labels.put(columns, "(margin " + columns.size() + ")", strict ? margin : margin.plus(TINY)), 0);
    }

    private Event open(double factor, Node node, Node rest, boolean strict) {
        Function<Node, Event> with = value -> positive(factor, value, rest, strict);
        if (node.isCondition()) {
            return choice(node, with.apply(Node.ONE), with.apply(Node.ZERO));
        }
        Node first = node.operand(0);
        Node last = node.operand(node.operands().size() - 1);
        Node one = foldedIn.contains(first) && !(last.isCondition() && node.operation() == Operator.MULTIPLY)
                ? first
                : last;
        Node other = one == first ? last : first;
        return switch ((Operator) node.operation()) {
            case IF -> choice(first, with.apply(node.operand(1)), with.apply(last));
            case MAX -> joined(factor < 0, with.apply(first), with.apply(last));
            case MIN -> joined(factor > 0, with.apply(first), with.apply(last));
            case ABS -> joined(factor < 0, with.apply(first), positive(-factor, first, rest, strict));
            case ADD -> positive(factor, one, rest.plus(other.times(Node.constant(factor))), strict);
            case SUBTRACT -> {
                double sign = one == first ? factor : -factor;
                yield positive(sign, one, rest.minus(other.times(Node.constant(sign))), strict);
            }
            case DIVIDE -> positive(factor / last.value(), first, rest, strict);
            default ->
                other.isConstant()
                        ? positive(factor * other.value(), one, rest, strict)
                        : choice(one, with.apply(other), with.apply(Node.ZERO));
        };
    }

    private Event choice(Node condition, Event then, Event otherwise) {
        Event first = then.equals(NEVER)
                ? NEVER
                : otherwise.equals(ALWAYS) ? then : joined(true, holds(condition, true), then);
        Event second = otherwise.equals(NEVER)
                ? NEVER
                : then.equals(ALWAYS) ? otherwise : joined(true, holds(condition, false), otherwise);
        return joined(false, first, second);
    }

    /** Where a condition is true, or where it is false. */
    private Event holds(Node node, boolean truth) {
        if (!node.isCondition() || steps++ >= MOST_STEPS || depth >= DEEPEST) {
            // Negated, a condition is no longer among those that open up.
            return differ(node.isCondition() ? node.negated() : node, Node.ZERO, truth);
        }
        depth++;
        Node a = node.operand(0);
        Node b = node.operand(node.operands().size() - 1);
        Event event = switch ((Operator) node.operation()) {
            case AND -> joined(truth, holds(a, truth), holds(b, truth));
            case OR -> joined(!truth, holds(a, truth), holds(b, truth));
            case NOT -> holds(a, !truth);
            case GREATER -> truth ? exceeds(a, b, true) : exceeds(b, a, false);
            case GREATER_OR_EQUAL -> truth ? exceeds(a, b, false) : exceeds(b, a, true);
            case LESS -> truth ? exceeds(b, a, true) : exceeds(a, b, false);
            case LESS_OR_EQUAL -> truth ? exceeds(b, a, false) : exceeds(a, b, true);
            case EQUAL -> differ(a, b, !truth);
            default -> differ(a, b, truth);
        };
        depth--;
        return event;
    }

    private Event differ(Node a, Node b, boolean truth) {
        return joined(!truth, exceeds(a, b, truth), exceeds(b, a, truth));
    }

    private Event exceeds(Node a, Node b, boolean strict) {
        return foldedIn.contains(a) ? positive(1, a, b.negated(), strict) : positive(-1, b, a, strict);
    }

    private static Event joined(boolean all, Event... events) {
        List<Event> parts = new ArrayList<>();
        for (Event event : events) {
            if (event.equals(all ? NEVER : ALWAYS)) {
                return event;
            }
            if (all && event instanceof Event.All inner) {
                parts.addAll(inner.parts());
            } else if (!all && event instanceof Event.Any inner) {
                parts.addAll(inner.parts());
            } else {
                parts.add(event);
            }
        }
        return parts.size() == 1 ? parts.get(0) : all ? new Event.All(parts) : new Event.Any(parts);
    }
}
