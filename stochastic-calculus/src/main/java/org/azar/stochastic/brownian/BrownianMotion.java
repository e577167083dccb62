package org.azar.stochastic.brownian;

import java.util.Optional;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.Columns;
import org.azar.rng.dependence.MultivariateNormal;
import org.jspecify.annotations.Nullable;

/** Standard Brownian motion in any dimension, perhaps correlated, on a grid of times. It is immutable. */
public final class BrownianMotion {
    /** The most steps times dimensions of a path that is built out of order, and so must be held whole. */
    public static final int MOST_HELD = 8192;

    private final TimeGrid grid;
    private final int dimension;
    private final Optional<MultivariateNormal> correlated;
    private final Construction construction;

    /** Hands out the increments of one batch after another, on one thread. */
    public interface Increments {
        /** Begins a batch. No other motion may begin one on this thread until it is done. */
        void begin(Draws draws);

        /** Writes a column of the next step's increments for each dimension. */
        void next(Draws draws, double[][] columns);
    }

    private BrownianMotion(
            TimeGrid grid, int dimension, Optional<MultivariateNormal> correlated, Construction construction) {
        this.grid = grid;
        this.dimension = (int) Domain.COUNT.check("dimension", dimension);
        this.correlated = correlated;
        this.construction = construction;
    }

    /** With independent components. */
    public static BrownianMotion of(TimeGrid grid, int dimension) {
        return new BrownianMotion(grid, dimension, Optional.empty(), Construction.AUTO);
    }

    /** Throws {@link IllegalArgumentException} if no variables can have these correlations. */
    public static BrownianMotion correlated(TimeGrid grid, double[][] correlation) {
        return new BrownianMotion(
                grid, correlation.length, Optional.of(MultivariateNormal.standard(correlation)), Construction.AUTO);
    }

    /** Throws {@link IllegalArgumentException} if the path is too long to be built that way. */
    public BrownianMotion with(Construction way) {
        if (way != Construction.AUTO && way != Construction.INCREMENTS && !canBeHeld()) {
            throw new IllegalArgumentException("this construction is limited to " + Wording.count(MOST_HELD)
                    + " steps times noises; use increments");
        }
        return new BrownianMotion(grid, dimension, correlated, way);
    }

    /** The times of its steps. */
    public TimeGrid grid() {
        return grid;
    }

    /** The number of its components. */
    public int dimension() {
        return dimension;
    }

    private boolean canBeHeld() {
        return (long) grid.steps() * dimension <= MOST_HELD;
    }

    /** One path: for each dimension, its value at every time of the grid, the first of which is 0. */
    public double[][] path(RandomSource random) {
        Increments increments = increments();
        Draws draws = Draws.of(random, 1);
        double[][] step = new double[dimension][Draws.CAPACITY];
        double[][] path = new double[dimension][grid.steps() + 1];
        increments.begin(draws);
        for (int i = 0; i < grid.steps(); i++) {
            increments.next(draws, step);
            for (int k = 0; k < dimension; k++) {
                path[k][i + 1] = path[k][i] + step[k][0];
            }
        }
        return path;
    }

    /** New increments, for one thread. */
    public Increments increments() {
        return new Increments() {
            private final double root = Math.sqrt(grid.step());
            private @Nullable StoredIncrements held;
            private int step;

            @Override
            public void begin(Draws draws) {
                boolean structured =
                        construction == Construction.AUTO && draws.mapping() != Draws.Mapping.ANY && canBeHeld();
                step = 0;
                held = null;
                if (structured
                        || construction == Construction.BRIDGE
                        || construction == Construction.PRINCIPAL_COMPONENTS) {
                    held = new StoredIncrements(
                            grid.steps(), dimension, draws.size(), columns -> normals(draws, columns));
                    if (construction == Construction.PRINCIPAL_COMPONENTS) {
                        held.byPrincipalComponents();
                    } else {
                        held.byBridge();
                    }
                }
            }

            @Override
            public void next(Draws draws, double[][] columns) {
                if (held == null) {
                    normals(draws, columns);
                }
                for (int k = 0; k < dimension; k++) {
                    Columns.affine(
                            held == null ? columns[k] : held.increment(step, k), root, 0, columns[k], draws.size());
                }
                step++;
            }
        };
    }

    private void normals(Draws draws, double[][] columns) {
        if (correlated.isPresent()) {
            correlated.get().sample(draws, columns);
            return;
        }
        for (int k = 0; k < dimension; k++) {
            draws.normal(columns[k]);
        }
    }
}
