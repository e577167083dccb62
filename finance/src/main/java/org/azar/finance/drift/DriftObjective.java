package org.azar.finance.drift;

import static org.azar.rng.numeric.LinearAlgebra.norm;

import java.util.Arrays;
import java.util.List;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.finance.path.Rotation;
import org.azar.finance.path.Shocks;
import org.azar.finance.payoff.Payoff;
import org.azar.rng.numeric.LinearAlgebra;

/** What the optimal drift maximises: the log of the size of a payoff times the density of its shocks, over the first few coordinates of a rotation. */
final class DriftObjective {
    private static final int FULL_UP_TO = 64;

    private final Payoff payoff;
    private final Rotation rotation;
    private final Shocks shocks;
    private final Pilot pilot;
    private final double[] values = new double[Draws.CAPACITY];
    private final double[] spare = new double[Draws.CAPACITY];

    DriftObjective(Payoff payoff, Rotation rotation, Pilot pilot) {
        this.payoff = payoff;
        this.rotation = rotation;
        this.pilot = pilot;
        shocks = Shocks.takenBy(draws -> payoff.value(draws, values, spare));
    }

    int dimension() {
        return shocks.dimension() <= FULL_UP_TO ? shocks.dimension() : Math.max(1, rotation.rank());
    }

    double[] shocksAt(double[] point) {
        return rotation.apply(point, shocks.dimension());
    }

    /** Minus infinity where nothing is paid. */
    double[] heights(List<double[]> points) {
        double[] heights = new double[points.size()];
        for (int first = 0; first < heights.length; first += Draws.CAPACITY) {
            int size = Math.min(Draws.CAPACITY, heights.length - first);
            for (int i = 0; i < shocks.dimension(); i++) {
                double[] column = shocks.column(i);
                Arrays.fill(column, 0);
                for (int path = 0; i < dimension() && path < size; path++) {
                    column[path] = points.get(first + path)[i];
                }
            }
            shocks.rewind(size);
            rotation.apply(shocks, spare);
            payoff.value(shocks, values, spare);
            for (int path = 0; path < size; path++) {
                double height = Math.log(Math.abs(values[path])) - Math.pow(norm(points.get(first + path)), 2) / 2;
                heights[first + path] = Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
            }
        }
        pilot.spend(heights.length);
        return heights;
    }

    double[] axis(int index) {
        return LinearAlgebra.axis(index, dimension());
    }
}
