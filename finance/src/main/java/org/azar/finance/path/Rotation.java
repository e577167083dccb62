package org.azar.finance.path;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.azar.rng.Columns;
import org.azar.rng.numeric.BrownianComponents;

/**
 * An orthogonal map of the shocks, which leaves their distribution alone and makes the first coordinates stand for chosen directions. It is
 * a product of Householder reflections, one for each direction, so its cost grows only as the number of shocks.
 */
public final class Rotation {
    /** The shocks as they are. */
    public static final Rotation NONE = new Rotation(List.of());

    private static final int USUAL_COMPONENTS = 12;
    private static final int MOST_COMPONENTS = 64;

    /** Unit normals of the mirrors, of which the k-th is 0 before its k-th place. */
    private final List<double[]> mirrors;

    private Rotation(List<double[]> mirrors) {
        this.mirrors = mirrors;
    }

    /** The k-th coordinate stands for the part of the k-th direction that the earlier ones leave; a direction with none is skipped. */
    public static Rotation onto(List<double[]> directions) {
        List<double[]> mirrors = new ArrayList<>();
        for (double[] direction : directions) {
            double[] rest = direction.clone();
            mirrors.forEach(mirror -> reflect(mirror, rest));
            int place = mirrors.size();
            Arrays.fill(rest, 0, Math.min(place, rest.length), 0);
            double length = norm(rest);
            if (length > 1e-6 * norm(direction)) {
                rest[place] -= length;
                double apart = norm(rest);
                Columns.affine(rest, apart > 1e-7 * length ? 1 / apart : 0, 0, rest, rest.length);
                mirrors.add(rest);
            }
        }
        return new Rotation(mirrors);
    }

    /** One direction, and then the leading principal components of each factor's Brownian path. */
    public static Rotation ontoComponents(double[] first, Timeline timeline, int factors) {
        List<double[]> directions = new ArrayList<>(List.of(first));
        int steps = timeline.steps();
        int count = Math.min(steps * factors, Math.min(MOST_COMPONENTS, Math.max(USUAL_COMPONENTS, 4 * factors)));
        for (int k = 0; k < count && steps > 1; k++) {
            double[] direction = new double[first.length];

            for (int step = 0; step < steps; step++) {
                direction[step * factors + k % factors] =
                        Math.sqrt(timeline.length(step)) * BrownianComponents.shape(k / factors, step, steps);
            }
            directions.add(direction);
        }
        return onto(directions);
    }

    private static void reflect(double[] mirror, double[] vector) {
        Columns.addScaled(mirror, -2 * dot(mirror, vector), vector, vector.length);
    }

    /** How many directions it has. */
    public int rank() {
        return mirrors.size();
    }

    /** The shocks of a path whose first coordinates are these, and whose others are 0. */
    public double[] apply(double[] coordinates, int dimension) {
        double[] shocks = Arrays.copyOf(coordinates, dimension);
        for (int k = mirrors.size() - 1; k >= 0; k--) {
            reflect(mirrors.get(k), shocks);
        }
        return shocks;
    }

    /** Turns a batch of coordinates into shocks, in place. */
    public void apply(Shocks shocks, double[] scratch) {
        int size = shocks.size();
        for (int k = mirrors.size() - 1; k >= 0; k--) {
            double[] mirror = mirrors.get(k);
            Arrays.fill(scratch, 0, size, 0);
            for (int i = k; i < mirror.length; i++) {
                Columns.addScaled(shocks.column(i), mirror[i], scratch, size);
            }
            for (int i = k; i < mirror.length; i++) {
                Columns.addScaled(scratch, -2 * mirror[i], shocks.column(i), size);
            }
        }
    }
}
