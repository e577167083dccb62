package org.azar.estimators;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Model;
import org.azar.formula.FormulaModel;
import org.azar.formula.Scope;
import org.azar.rng.dependence.Copula;

/**
 * A model written one path at a time: inputs, which are independent unless a copula joins them, and columns that are functions of them. Every method applies to
 * its inputs. For loops, or the last factor of speed, write a {@link Model} by columns instead.
 *
 * <pre>{@code
 * Model model = PathModel.of("load", normal(50, 10))
 *         .and("strength", lognormal(4.5, 0.1))
 *         .column("margin", x -> x[1] - x[0])
 *         .formula("fails", "margin < 0");
 * }</pre>
 */
public final class PathModel implements FormulaModel.Backed {
    private final Scope scope;
    private final FormulaModel formulas;

    private PathModel(Scope scope) {
        this.scope = scope;
        formulas = scope.model();
    }

    /** A model of one input, which is also its first column. */
    public static PathModel of(String name, Distribution distribution) {
        return new PathModel(Scope.standard().with(name, distribution));
    }

    /** Adds an input. */
    public PathModel and(String name, Distribution distribution) {
        return new PathModel(scope.with(name, distribution));
    }

    /** Joins some inputs by a copula, in its order. Each keeps its distribution, and earlier columns see the joined values too. */
    public PathModel join(Copula copula, String... inputs) {
        return new PathModel(scope.join(copula, inputs));
    }

    /** Adds a column. The function gets a path's earlier inputs and columns in order, and any thread may call it. */
    public PathModel column(String name, ToDoubleFunction<double[]> function) {
        return new PathModel(scope.with(name, columns(), function));
    }

    /** Adds a column that is 1 where the test holds and 0 elsewhere. For a rare event, prefer a {@link #formula}. */
    public PathModel event(String name, Predicate<double[]> test) {
        return column(name, path -> test.test(path) ? 1 : 0);
    }

    /** Adds a column that is a formula in the earlier ones. Methods can see a comparison in it, and fit a proposal to that. */
    public PathModel formula(String name, String formula) {
        return new PathModel(scope.with(name, formula));
    }

    @Override
    public FormulaModel formulas() {
        return formulas;
    }

    @Override
    public List<String> columns() {
        return formulas.columns();
    }

    @Override
    public boolean isConstant(String column) {
        return formulas.isConstant(column);
    }

    @Override
    public Evaluator evaluator() {
        return formulas.evaluator();
    }
}
