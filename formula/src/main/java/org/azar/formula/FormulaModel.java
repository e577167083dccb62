package org.azar.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.formula.graph.Node;
import org.azar.formula.meaning.Environment;
import org.azar.formula.program.Diagnosis;
import org.azar.formula.program.Machine;
import org.azar.formula.program.Program;

/** A model whose columns are formulas. It computes, and draws, only what they need. */
public final class FormulaModel implements Model {
    private static final double[][] NO_ARGUMENTS = {};

    private final Environment environment;
    private final Map<String, Node> columns;
    private final List<String> names;
    private final Program program;

    FormulaModel(Environment environment, Map<String, Node> columns) {
        this.environment = environment;
        this.columns = columns;
        names = List.copyOf(columns.keySet());
        program = Program.of(List.copyOf(columns.values()), List.of());
    }

    @Override
    public List<String> columns() {
        return names;
    }

    @Override
    public boolean isConstant(String column) {
        return node(column).isConstant();
    }

    @Override
    public Evaluator evaluator() {
        Machine machine = program.machine();
        return new Evaluator() {
            @Override
            public void evaluate(Draws draws, double[][] out) {
                machine.run(draws, NO_ARGUMENTS, out);
            }

            @Override
            public Optional<String> explain(Draws draws, int path, String column) {
                ToDoubleFunction<Node> values = machine.trace(draws, NO_ARGUMENTS, path);
                return Optional.of(new Diagnosis(node(column), values, environment.labels()).describe());
            }
        };
    }

    private Node node(String column) {
        Node node = columns.get(column);
        if (node == null) {
            throw new IllegalArgumentException("no column is named '" + column + "'; " + Wording.hint(column, names));
        }
        return node;
    }
}
