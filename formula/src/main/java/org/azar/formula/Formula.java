package org.azar.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.azar.api.distribution.Domain;
import org.azar.formula.graph.Derivative;
import org.azar.formula.graph.Node;
import org.azar.formula.graph.Operation;
import org.azar.formula.graph.Operator;
import org.azar.formula.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * A formula in named arguments that draws nothing, such as the drift of a state. Formulas can be combined and
 * differentiated, and then compiled to a {@link ColumnFunction}. Get one from {@link Scope#formula}.
 */
public final class Formula {
    /** The constant 0. */
    public static final Formula ZERO = constant(0);

    private final Node node;

    /** A comparison, as a difference and the side of 0 on which it holds: 1 for above and -1 for below. */
    public record Comparison(Formula difference, double side) {}

    Formula(Node node) {
        this.node = node;
    }

    /** A number. */
    public static Formula constant(double value) {
        return new Formula(Node.constant(value));
    }

    /** The argument of this name, as {@link Scope#withArgument} declares it. */
    public static Formula argument(String name) {
        return new Formula(Node.of(new Operation.Argument(name)));
    }

    Node node() {
        return node;
    }

    /** Whether it draws from a distribution or reads a model, as only an output's formula may. */
    public boolean isRandom() {
        return isRandom(List.of(node));
    }

    static boolean isRandom(List<Node> nodes) {
        return Node.inOrder(nodes).stream().anyMatch(part -> part.operation() instanceof Operation.Sampled);
    }

    static List<Node> nodesWithoutDraws(List<Formula> formulas) {
        List<Node> nodes = formulas.stream().map(Formula::node).toList();
        if (isRandom(nodes)) {
            throw new IllegalArgumentException(
                    "a formula that draws from a distribution is no function of its arguments");
        }
        return nodes;
    }

    /** The sum. */
    public Formula plus(Formula other) {
        return new Formula(Derivative.sum(node, other.node));
    }

    /** The difference. */
    public Formula minus(Formula other) {
        return other.isZero() ? this : new Formula(node.minus(other.node));
    }

    /** The product. */
    public Formula times(Formula other) {
        return new Formula(Derivative.product(node, other.node));
    }

    /** This, scaled. */
    public Formula times(double factor) {
        return times(constant(factor));
    }

    /** The event that this is strictly above a threshold: 1 where it is, and 0 elsewhere. */
    public Formula above(double threshold) {
        return new Formula(
                Node.of(Operator.GREATER, node, Node.constant(Domain.BOUND.check("the threshold", threshold))));
    }

    /** As {@link #above}, for the event that this is strictly below a threshold. */
    public Formula below(double threshold) {
        return new Formula(Node.of(Operator.LESS, node, Node.constant(Domain.BOUND.check("the threshold", threshold))));
    }

    /** The union of two events. */
    public Formula or(Formula other) {
        return new Formula(Node.of(Operator.OR, node, other.node));
    }

    /** The square root. */
    public Formula sqrt() {
        return new Formula(Node.of(Operator.SQRT, node));
    }

    /** The natural logarithm. */
    public Formula log() {
        return new Formula(Node.of(Operator.LOG, node));
    }

    /**
     * The rate at which this changes as some arguments move at the given rates. Steps count as flat.
     *
     * @throws IllegalArgumentException if it passes through a function whose derivative is not known
     */
    public Formula derivative(Map<String, Formula> rates) {
        Map<String, Node> nodes = new HashMap<>();
        rates.forEach((name, rate) -> nodes.put(name, rate.node));
        return new Formula(Derivative.along(node, nodes));
    }

    /** Whether it folds to the constant 0. */
    public boolean isZero() {
        return node.value() == 0;
    }

    /** Whether it folds to a number. */
    public boolean isConstant() {
        return node.isConstant();
    }

    /** The name of the argument that this is, if it is just one. */
    public Optional<String> asArgument() {
        return node.operation() instanceof Operation.Argument argument
                ? Optional.of(argument.name())
                : Optional.empty();
    }

    /** This as one of {@code <}, {@code <=}, {@code >} and {@code >=}, if it is. */
    public Optional<Comparison> asComparison() {
        Operation operation = node.operation();
        boolean above = operation == Operator.GREATER || operation == Operator.GREATER_OR_EQUAL;
        return above || operation == Operator.LESS || operation == Operator.LESS_OR_EQUAL
                ? Optional.of(new Comparison(new Formula(node.operand(0).minus(node.operand(1))), above ? 1 : -1))
                : Optional.empty();
    }

    /** The names of the arguments that it uses. */
    public Set<String> arguments() {
        return Node.inOrder(List.of(node)).stream()
                .flatMap(part -> new Formula(part).asArgument().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Two formulas are equal if they are made of the same steps. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && Program.areAlike(node, formula.node);
    }

    @Override
    public int hashCode() {
        return node.operation().hashCode();
    }
}
