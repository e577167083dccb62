package org.azar.estimators.design;

import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Replication;
import org.azar.rng.RandomStream;
import org.azar.rng.SobolPoints;

/** Independent scramblings of Sobol points, which grow side by side. Coordinates beyond Sobol's last are plain random. */
public record ScrambledSobol(int scramblings) implements Design {
    /** Fewer scramblings would be more precise, but their errors are too skewed for an interval to hold. */
    public static final ScrambledSobol USUAL = new ScrambledSobol(128);

    @Override
    public Replication replication() {
        return new Replication.Strands(scramblings);
    }

    @Override
    public Feed feed() {
        return new EvenFeed() {
            private final SobolPoints points = new SobolPoints();

            @Override
            void spread(Block block, long first, int coordinate, double[] column) {
                if (coordinate < SobolPoints.MOST_DIMENSIONS) {
                    points.fill(
                            RandomStream.deriveSeed(block.seed(), block.strand()), coordinate, first, column, size());
                }
            }
        };
    }
}
