package org.azar.estimators.design;

import java.util.stream.IntStream;
import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Replication;
import org.azar.api.method.Weighting;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;

/**
 * Confines one coordinate, or one direction among the normal scores, to each of its strata in turn. Both paths of an
 * antithetic pair share a stratum. Points that are already even pick their own strata.
 */
public final class Strata implements Design {
    private final Design inner;
    private final StratumAllocation allocation;
    private final double[] direction;
    private final int coordinate;

    /** How many consecutive paths share a place; 0 if the points pick theirs. */
    private final int together;

    /** The direction is a unit vector with a part for every coordinate. */
    public Strata(Design inner, StratumAllocation allocation, double[] direction) {
        this.inner = inner;
        this.allocation = allocation;
        this.direction = direction.clone();
        int[] used = IntStream.range(0, direction.length)
                .filter(i -> direction[i] != 0)
                .toArray();
        coordinate = used.length == 1 && direction[used[0]] > 0 ? used[0] : -1;
        together = inner.replication() instanceof Replication.Units units && units.size() <= 2 ? units.size() : 0;
    }

    @Override
    public Replication replication() {
        return together == 0 ? inner.replication() : new Replication.Units(together * allocation.places());
    }

    @Override
    public Weighting weighting() {
        return allocation.isProportional() ? Weighting.NONE : Weighting.FIXED;
    }

    @Override
    public Feed feed() {
        return new Confined();
    }

    private final class Confined implements Feed {
        private final Feed source = inner.feed();
        private final double[] logWeightAt = allocation.logWeights();
        private final int[] places = new int[CAPACITY];
        private final double[] along = new double[CAPACITY];
        private final Scores scores = new Scores(coordinate < 0 ? direction.length : 0);
        private long end;
        private int taken;

        @Override
        public void start(Block block) {
            source.start(block);
            end = block.first();
        }

        @Override
        public void next(int size) {
            source.next(size);
            end += size;
            taken = 0;
            if (coordinate >= 0) {
                return;
            }
            // Plain normals, with their part along the direction exchanged for the stratified one.
            confined(along);
            ColumnMath.inverseNormal(along, along, size);
            double[][] columns = scores.columns();
            for (int i = 0; i < columns.length; i++) {
                source.normal(columns[i]);
                Columns.addScaled(columns[i], -direction[i], along, size);
            }
            for (int i = 0; i < columns.length; i++) {
                Columns.addScaled(along, direction[i], columns[i], size);
            }
            scores.rewind(size, source.side());
        }

        private void confined(double[] column) {
            source.uniform(column);
            int cycle = Math.max(1, together * allocation.places());
            int step = (int) ((end - size()) % cycle);
            for (int path = 0; path < size(); path++) {
                places[path] = together == 0 ? allocation.placeOf(column[path]) : step >> (together - 1);
                column[path] =
                        together == 0 ? allocation.level(column[path]) : allocation.level(places[path], column[path]);
                step = step + 1 == cycle ? 0 : step + 1;
            }
        }

        @Override
        public void uniform(double[] column) {
            if (taken++ == coordinate) {
                confined(column);
            } else {
                unconfined().uniform(column);
            }
        }

        @Override
        public void normal(double[] column) {
            if (taken++ == coordinate) {
                confined(column);
                ColumnMath.inverseNormal(column, column, size());
            } else {
                unconfined().normal(column);
            }
        }

        /** A design that wraps this one may take more coordinates than the direction has. */
        private Draws unconfined() {
            return taken <= scores.columns().length ? scores : source;
        }

        @Override
        public void addLogWeights(double[] logWeights) {
            for (int path = 0; path < size(); path++) {
                logWeights[path] += logWeightAt[places[path]];
            }
        }

        @Override
        public int size() {
            return source.size();
        }

        @Override
        public RandomSource side() {
            return source.side();
        }

        @Override
        public Mapping mapping() {
            return coordinate < 0 ? Mapping.NORMAL_INVERSION : Mapping.INVERSION;
        }
    }
}
