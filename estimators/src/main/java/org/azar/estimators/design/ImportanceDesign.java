package org.azar.estimators.design;

import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Replication;
import org.azar.api.method.Weighting;
import org.azar.rng.Columns;

/** Importance sampling of all the coordinates together, from a mixture that another design's points drive. */
public record ImportanceDesign(Design inner, MixtureProposal proposal) implements Design {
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
        private final MixtureProposal.Sampler sampler;
        private final double[] own = new double[CAPACITY];

        Moved(Feed source, MixtureProposal proposal) {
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
            clip(size);
            rewind(size, source.side());
        }

        @Override
        public void addLogWeights(double[] logWeights) {
            source.addLogWeights(logWeights);
            Columns.add(logWeights, own, logWeights, size());
        }
    }
}
