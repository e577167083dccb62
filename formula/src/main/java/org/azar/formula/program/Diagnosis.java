package org.azar.formula.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.azar.api.input.Wording;
import org.azar.formula.graph.Law;
import org.azar.formula.graph.Node;
import org.azar.formula.graph.Operation;
import org.azar.formula.graph.Operator;

/** Follows a NaN or an infinity on one path back to the operation that made it. */
public final class Diagnosis {
    private static final int MOST_INPUTS = 8;

    private final ToDoubleFunction<Node> values;
    private final Map<Node, String> labels;
    private final Node origin;
    private final Optional<Node> variable;

    /** The values are those of a {@link Machine#trace}, and the labels name the nodes that are variables. */
    public Diagnosis(Node result, ToDoubleFunction<Node> values, Map<Node, String> labels) {
        this.values = values;
        this.labels = labels;
        Node node = result;
        Node named = null;
        for (Optional<Node> next = Optional.of(result); next.isPresent(); next = culprit(node)) {
            node = next.get();
            named = labels.containsKey(node) ? node : named;
        }
        origin = node;
        variable = Optional.ofNullable(named);
    }

    /** The first node on the way to the result whose value is not finite. */
    public Node origin() {
        return origin;
    }

    /** Names the variable, the operation and the inputs. */
    public String describe() {
        var text = new StringBuilder();
        variable.ifPresent(node -> text.append("the variable '%s' is %s: ".formatted(labels.get(node), show(node))));
        text.append(cause());
        List<Node> below = new ArrayList<>(Node.inOrder(origin.operands()));
        Collections.reverse(below);
        List<String> inputs = below.stream()
                .filter(labels::containsKey)
                .limit(MOST_INPUTS)
                .map(node -> labels.get(node) + " = " + show(node))
                .toList();
        return inputs.isEmpty() ? text.toString() : text + ", where " + Wording.allOf(inputs);
    }

    private Optional<Node> culprit(Node node) {
        List<Node> used = node.operands();
        if (node.operation() == Operator.IF) {
            double condition = values.applyAsDouble(node.operand(0));
            used = List.of(node.operand(Double.isNaN(condition) ? 0 : condition != 0 ? 1 : 2));
        }
        // An infinite constant, such as a bound, is meant; NaN is the likelier cause where both occur.
        return used.stream()
                .filter(operand -> !Double.isFinite(values.applyAsDouble(operand)))
                .filter(operand -> !Double.isInfinite(operand.value()) || labels.containsKey(operand))
                .min(Comparator.comparing(operand -> !Double.isNaN(values.applyAsDouble(operand))));
    }

    private String cause() {
        Operation operation = origin.operation();
        List<String> operands = origin.operands().stream().map(this::show).toList();
        String outcome = " is " + show(origin);
        if (operation instanceof Operator operator) {
            return operator.isFunction()
                    ? operator.symbol() + "(" + String.join(", ", operands) + ")" + outcome
                    : String.join(" " + operator.symbol() + " ", operands) + outcome;
        }
        if (operation instanceof Operation.Draw draw) {
            return complaint(draw.law()).orElse("a draw from " + draw.law().family() + outcome);
        }
        if (operation instanceof Operation.Apply) {
            return "its value" + outcome;
        }
        if (operation instanceof Operation.AtScore at) {
            return complaint(at.law()).orElse("a draw from " + at.law().family() + outcome);
        }
        if (operation instanceof Operation.OfLaw of) {
            String call = "%s(%s(...), %s)"
                    .formatted(of.function().symbol(), of.law().family(), operands.get(operands.size() - 1));
            return complaint(of.law()).orElse(call + outcome);
        }
        return (origin.isConstant() ? "a part of the formula that is the same on every path" : "its input") + outcome;
    }

    private Optional<String> complaint(Law law) {
        double[] parameters = origin.operands().stream().mapToDouble(values).toArray();
        return law instanceof Law.Varying varying
                ? varying.complaint(parameters).map(why -> "in " + law.family() + ", " + why)
                : Optional.empty();
    }

    private String show(Node node) {
        return Wording.number(values.applyAsDouble(node));
    }
}
