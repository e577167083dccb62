package org.azar.markov.mcmc;

import java.util.List;
import java.util.stream.IntStream;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.formula.ArrayFunction;

/** A posterior's log density over the coordinates, for one thread. Wherever it is not a number it is minus infinity. */
final class LogDensity implements Stateful {
    private final Coordinate[] coordinates;
    private final ArrayFunction.Evaluator terms;
    private final boolean transformed;
    private long evaluations;

    /** If it is transformed, it is the density of the coordinates; if not, that of the values, whose peak is the posterior mode. */
    LogDensity(List<Coordinate> coordinates, ArrayFunction terms, boolean transformed) {
        this.coordinates = coordinates.toArray(Coordinate[]::new);
        this.terms = terms.evaluator();
        this.transformed = transformed;
    }

    Coordinate coordinate(int index) {
        return coordinates[index];
    }

    /** The places of the whole coordinates, or of the others. */
    int[] places(boolean whole) {
        return IntStream.range(0, coordinates.length)
                .filter(i -> coordinates[i].isWhole() == whole)
                .toArray();
    }

    long evaluations() {
        return evaluations;
    }

    /** The items of one of the terms, at the last point. */
    double[] term(int index) {
        return terms.result(index);
    }

    double at(double[] point) {
        evaluations++;
        double total = 0;
        for (int i = 0; i < point.length; i++) {
            Coordinate own = coordinates[i];
            double value = own.value(point[i]);
            terms.input(own.unknown())[own.item()] = value;
            total += value < own.support().lower() || value > own.support().upper()
                    ? Double.NaN
                    : transformed ? own.logJacobian(point[i]) : 0;
        }
        total += terms.evaluate();
        return Double.isFinite(total) ? total : Double.NEGATIVE_INFINITY;
    }

    /** Also writes the gradient in the listed coordinates. */
    double at(double[] point, int[] places, double[] gradient) {
        double total = at(point);
        terms.differentiate();
        for (int k = 0; k < places.length; k++) {
            Coordinate own = coordinates[places[k]];
            gradient[k] =
                    terms.gradient(own.unknown())[own.item()] * own.jacobian(terms.input(own.unknown())[own.item()])
                            + (transformed ? own.logJacobianDerivative(point[places[k]]) : 0);
        }
        return total;
    }

    @Override
    public void transfer(Transfer transfer) {
        evaluations = transfer.of(evaluations);
    }
}
