package org.azar.stochastic.pde;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.formula.ColumnFunction;
import org.azar.rng.Columns;

/**
 * Walks a batch of paths from one point to the boundary. Every move draws whole columns, of which each path reads its own
 * place, so that walks from different points on the same draws stay in step.
 */
final class Walk implements Model.Evaluator {
    /** So many moves take coordinates, which a method may stratify or shift. The rest take the side stream. */
    private static final int COORDINATE_MOVES = 4;

    private final Region region;
    private final double[] start;
    private final Mover mover;
    private final ColumnFunction.Evaluator boundary;
    private final Optional<ColumnFunction.Evaluator> source;
    private final double[][] points;
    private final double[][] normals;
    private final double[][] uniforms;
    private final double[][] probes;
    private final double[][] values = new double[1][Draws.CAPACITY];
    private final double[] weights = new double[Draws.CAPACITY];
    private final int[] walking = new int[Draws.CAPACITY];

    /** One move of a walk. */
    interface Mover {
        /**
         * Moves a path.
         *
         * @return half of the mean time that the move takes
         */
        double move(double[][] points, double[][] normals, int path);

        /** Where, as a share of the way along a move, the source is read, so that its mean is that over the move's time. */
        double probe(double[][] uniforms, int path);
    }

    Walk(Region region, double[] start, Mover mover, ColumnFunction boundary, Optional<ColumnFunction> source) {
        this.region = region;
        this.start = start;
        this.mover = mover;
        this.boundary = boundary.evaluator();
        this.source = source.map(ColumnFunction::evaluator);
        points = new double[start.length][Draws.CAPACITY];
        normals = new double[start.length][Draws.CAPACITY];
        probes = new double[start.length][Draws.CAPACITY];
        uniforms = new double[source.isPresent() ? 2 : 0][Draws.CAPACITY];
    }

    /** A path that is this near to the boundary has arrived. */
    static double shell(Region region) {
        return 1e-6 * region.inradius();
    }

    @Override
    public void evaluate(Draws draws, double[][] columns) {
        double[] u = columns[0];
        Arrays.fill(u, 0);
        for (int i = 0; i < start.length; i++) {
            Arrays.fill(points[i], start[i]);
        }
        Arrays.setAll(walking, path -> path);
        int count = keepWalking(draws.size());
        for (int move = 0; move < COORDINATE_MOVES || count > 0; move++) {
            Draws from = move < COORDINATE_MOVES ? draws : Draws.of(draws.side(), walking[count - 1] + 1);
            Stream.of(normals).forEach(from::normal);
            Stream.of(uniforms).forEach(from::uniform);
            moveAll(count, u);
            count = keepWalking(count);
        }
        boundary.apply(points, values, draws.size());
        Columns.add(u, values[0], u, draws.size());
    }

    private void moveAll(int count, double[] u) {
        boolean probing = source.isPresent();
        for (int k = 0; k < count; k++) {
            int path = walking[k];
            for (int i = 0; probing && i < start.length; i++) {
                probes[i][k] = points[i][path];
            }
            weights[k] = mover.move(points, normals, path);
            double share = probing ? mover.probe(uniforms, path) : 0;
            for (int i = 0; probing && i < start.length; i++) {
                probes[i][k] += share * (points[i][path] - probes[i][k]);
            }
        }
        if (probing) {
            source.get().apply(probes, values, count);
            for (int k = 0; k < count; k++) {
                u[walking[k]] -= weights[k] * values[0][k];
            }
        }
    }

    private int keepWalking(int count) {
        double shell = shell(region);
        int kept = 0;
        for (int k = 0; k < count; k++) {
            if (region.depth(points, walking[k]) > shell) {
                walking[kept++] = walking[k];
            } else {
                region.project(points, walking[k]);
            }
        }
        return kept;
    }

    @Override
    public Optional<String> explain(Supplier<Draws> replay, int path, String column) {
        evaluate(replay.get(), new double[1][Draws.CAPACITY]);
        String exit = Stream.of(points)
                .map(coordinate -> Wording.number(coordinate[path]))
                .collect(Collectors.joining(", ", "(", ")"));
        return Optional.of(
                Double.isFinite(values[0][path])
                        ? "the source is not a number at some point inside the domain"
                        : "the boundary value is not a number at " + exit);
    }
}
