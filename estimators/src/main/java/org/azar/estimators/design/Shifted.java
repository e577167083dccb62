package org.azar.estimators.design;

import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Replication;
import org.azar.api.method.Weighting;
import org.azar.rng.Columns;

/** Importance sampling of all the coordinates together, from a mixture that another design's points drive. */
public record Shifted(Design inner, GaussianMixture proposal) implements Design {
    @Override
    public Replication replication() {
        return inner.replication();
    }

    @Override
    public Weighting weighting() {
        return Weighting.PLAIN;
    }

    @Override
    public Feed feed() {
        return new Moved(inner.feed(), proposal);
    }

    private static final class Moved extends Scores implements Feed {
        private final Feed source;
        private final GaussianMixture.Sampler sampler;
        private final double[] own = new double[CAPACITY];

        Moved(Feed source, GaussianMixture proposal) {
            super(proposal.dimension());
            this.source = source;
            sampler = proposal.sampler();
        }

        @Override
        public void start(Block block) {
            source.start(block);
        }

        @Override
        public void next(int size) {
            source.next(size);
            sampler.sample(source, columns());
            sampler.logWeights(columns(), own, size);
            for (double[] column : columns()) {
                for (int path = 0;
                        (path = Columns.firstOutside(column, -FARTHEST, FARTHEST, path, size)) < size;
                        path++) {
                    column[path] = Math.copySign(FARTHEST, column[path]);
                }
            }
            rewind(size, source.side());
        }

        @Override
        public void addLogWeights(double[] logWeights) {
            source.addLogWeights(logWeights);
            Columns.add(logWeights, own, logWeights, size());
        }
    }
}
