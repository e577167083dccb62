package wind;

import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.method.Replication;
import org.azar.api.model.RandomSource;
import org.azar.rng.ColumnMath;
import org.azar.rng.RandomStream;

/** Within each group of samples, the first coordinate takes evenly spaced values from one random start. */
record Systematic() implements Method, Design {
    /** It divides the size of a batch, so no group lies in two. */
    private static final int GROUP = 16;

    @Override
    public String name() {
        return "systematic";
    }

    @Override
    public Stage stage() {
        return Stage.POINTS;
    }

    @Override
    public Plan apply(Plan plan) {
        return plan.with(this);
    }

    /** The error bar rests on this: groups are independent, and the samples within one are not. */
    @Override
    public Replication replication() {
        return new Replication.Units(GROUP);
    }

    @Override
    public Feed feed() {
        return new Spaced();
    }

    private static final class Spaced implements Feed {
        private RandomSource random = RandomStream.of(0, 0);
        private int size;
        private int taken;

        @Override
        public void start(Block block) {
            random = RandomStream.of(block.seed(), block.index());
        }

        @Override
        public void next(int paths) {
            size = paths;
            taken = 0;
        }

        @Override
        public void uniform(double[] column) {
            random.uniforms(column, size);
            for (int path = size - 1; taken == 0 && path >= 0; path--) {
                int place = path % GROUP;
                column[path] = Math.min((place + column[path - place]) / GROUP, Math.nextDown(1.0));
            }
            taken++;
        }

        @Override
        public void normal(double[] column) {
            uniform(column);
            ColumnMath.inverseNormal(column, column, size);
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public RandomSource side() {
            return random;
        }

        @Override
        public Mapping mapping() {
            return Mapping.INVERSION;
        }
    }
}
