package org.azar.estimators.design;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Replication;
import org.azar.rng.RandomStream;

/**
 * Independent Latin hypercubes: in each, every coordinate has one path in each of its equal cells.
 *
 * @param cells the paths of one hypercube, a power of two
 */
public record Latin(int cells) implements Design {
    @Override
    public Replication replication() {
        return new Replication.Units(cells);
    }

    @Override
    public Feed feed() {
        return new EvenFeed() {
            private final int[] order = new int[cells];

            @Override
            void spread(Block block, long first, int coordinate, double[] column) {
                long seed = RandomStream.deriveSeed(block.seed(), coordinate);
                for (int path = 0; path < size(); path++) {
                    int place = (int) ((first + path) & (cells - 1));
                    if (place == 0 || path == 0) {
                        shuffle(new SplittableRandom(RandomStream.deriveSeed(seed, (first + path) / cells)));
                    }
                    column[path] = inside((order[place] + column[path]) / cells);
                }
            }

            private void shuffle(RandomGenerator random) {
                for (int i = 0; i < cells; i++) {
                    int other = (int) (((random.nextLong() >>> 16) * (i + 1)) >>> 48);
                    order[i] = order[other];
                    order[other] = i;
                }
            }
        };
    }
}
