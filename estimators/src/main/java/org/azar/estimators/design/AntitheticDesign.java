package org.azar.estimators.design;

import java.util.Arrays;
import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Replication;
import org.azar.api.method.Weighting;
import org.azar.api.model.RandomSource;

/** Follows each path of another design by its mirror image. */
public record AntitheticDesign(Design inner) implements Design {
    @Override
    public Replication replication() {
        return inner.replication() instanceof Replication.Units units
                ? new Replication.Units(2 * units.size())
                : inner.replication();
    }

    @Override
    public Weighting weighting() {
        return inner.weighting();
    }

    @Override
    public Feed feed() {
        return new Pairs(inner.feed());
    }

    private static final class Pairs implements Feed {
        private final Feed inner;
        private final double[] half = new double[CAPACITY];

        Pairs(Feed inner) {
            this.inner = inner;
        }

        @Override
        public void start(Block block) {
            inner.start(new Block(block.seed(), block.index(), block.strand(), block.first() / 2, block.size() / 2));
        }

        @Override
        public void next(int size) {
            inner.next(size / 2);
        }

        @Override
        public int size() {
            return 2 * inner.size();
        }

        @Override
        public void uniform(double[] column) {
            inner.uniform(half);
            mirror(1, column);
        }

        @Override
        public void normal(double[] column) {
            inner.normal(half);
            mirror(0, column);
        }

        private void mirror(double sum, double[] column) {
            int pairs = inner.size();
            for (int i = 0; i < pairs; i++) {
                column[2 * i] = half[i];
                column[2 * i + 1] = sum - half[i];
            }
        }

        @Override
        public void addLogWeights(double[] logWeights) {
            Arrays.fill(half, 0);
            inner.addLogWeights(half);
            for (int i = 0; i < size(); i++) {
                logWeights[i] += half[i / 2];
            }
        }

        @Override
        public RandomSource side() {
            return inner.side();
        }

        @Override
        public Mapping mapping() {
            return inner.mapping() == Mapping.ANY ? Mapping.INVERSION : inner.mapping();
        }
    }
}
