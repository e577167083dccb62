package org.azar.formula;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.azar.formula.graph.Node;
import org.azar.formula.graph.Operator;

/**
 * The quantity whose distribution settles a column: the column itself, or what it compares with a threshold.
 * Shared by Azar's modules, and not meant for users.
 *
 * @param model a model with the quantity as its last column, on the coordinates of the one that it came from
 * @param name the user's name for it, if it has one
 * @param threshold what it is compared with, if the column is a comparison
 * @param below whether that comparison holds below the threshold
 */
public record Subject(FormulaModel model, Optional<String> name, OptionalDouble threshold, boolean below) {
    private static final String COLUMN = "the subject";

    /** Empty if the column is a constant, or a condition that is more than one inequality. */
    public static Optional<Subject> of(FormulaModel model, String column) {
        if (model.isConstant(column)) {
            return Optional.empty();
        }
        Node node = model.formula(column).node();
        Map<Node, String> labels = model.environment().labels();
        Function<Node, Optional<String>> name = part -> Optional.ofNullable(labels.get(part));
        if (!node.isCondition()) {
            FormulaModel extended = model.with(model.unusedName(COLUMN), new Formula(node));
            return Optional.of(new Subject(extended, name.apply(node), OptionalDouble.empty(), false));
        }
        boolean less = node.operation() == Operator.LESS || node.operation() == Operator.LESS_OR_EQUAL;
        if (!less && node.operation() != Operator.GREATER && node.operation() != Operator.GREATER_OR_EQUAL) {
            return Optional.empty();
        }
        boolean turned = node.operand(0).isConstant();
        Node varying = node.operand(turned ? 1 : 0);
        Node other = node.operand(turned ? 0 : 1);
        return Optional.of(new Subject(
                model.with(model.unusedName(COLUMN), new Formula(other.isConstant() ? varying : varying.minus(other))),
                other.isConstant()
                        ? name.apply(varying)
                        : name.apply(varying).flatMap(left -> name.apply(other).map(right -> left + " - " + right)),
                OptionalDouble.of(other.isConstant() ? other.value() : 0),
                less != turned));
    }
}
