package org.azar.estimators.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;

/** A distribution under which the scores stay independent. It costs nothing for those that it leaves as they are. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record ProductComponent(double[] mean, List<Factor> factors) implements Component {
    /** The distribution of one score. */
    public sealed interface Factor {
        int coordinate();

        /** The draw that a standard normal becomes. */
        double draw(double normal);

        /** Adds the log of this density over the standard one. */
        void addLogRatio(double[] scores, double[] work, double[] out, int size);
    }

    /** A normal distribution. */
    public record Normal(int coordinate, double mean, double sd) implements Factor {
        @Override
        public double draw(double normal) {
            return mean + sd * normal;
        }

        @Override
        public void addLogRatio(double[] scores, double[] work, double[] out, int size) {
            double quadratic = 0.5 - 0.5 / (sd * sd);
            double linear = mean / (sd * sd);
            double constant = -0.5 * mean * linear - Math.log(sd);
            for (int path = 0; path < size; path++) {
                out[path] += (quadratic * scores[path] + linear) * scores[path] + constant;
            }
        }
    }

    /**
     * The standard normal, with another probability of lying in a band. It is the proposal for a discrete input, which is a step in its
     * score. A tenth of the draws come from a normal distribution about the near edge instead, in case that edge is misplaced.
     */
    public static final class Band implements Factor {
        private static final double BLURRED = 0.1;

        private final int coordinate;
        private final double side;
        private final double near;
        private final double far;
        private final double share;
        private final double beyond;
        private final double within;
        private final Normal blur;
        private final double blurred;

        /** The band holds {@code side * score} from near to far. Unless far is infinite, its share must be 1. */
        public Band(int coordinate, double side, double near, double far, double share) {
            this.coordinate = coordinate;
            this.side = side;
            this.near = near;
            this.far = far;
            this.share = share;
            beyond = StandardNormal.cdf(-far);
            within = StandardNormal.cdf(-near) - beyond;
            blur = Double.isFinite(far)
                    ? new Normal(coordinate, side * (near + far) / 2, Math.min(1, far - near))
                    : new Normal(coordinate, side * near, 1);
            blurred = BLURRED * share;
        }

        @Override
        public int coordinate() {
            return coordinate;
        }

        @Override
        public double draw(double normal) {
            double level = (StandardNormal.cdf(-side * normal) - blurred) / (1 - blurred);
            if (level <= 0) {
                return blur.draw(StandardNormal.inverseCdf(inside(-level * (1 - blurred) / blurred)));
            }
            double tail = level <= share
                    ? beyond + within * level / share
                    : within + (1 - within) * (level - share) / (1 - share);
            double score = -StandardNormal.inverseCdf(inside(tail));
            return side * (level <= share ? Math.max(near, Math.min(far, score)) : score);
        }

        private static double inside(double level) {
            return Math.max(Double.MIN_NORMAL, Math.min(level, Math.nextDown(1.0)));
        }

        @Override
        public void addLogRatio(double[] scores, double[] work, double[] out, int size) {
            double inside = (1 - blurred) * share / within;
            double outside = (1 - blurred) * (1 - share) / (1 - within);
            Arrays.fill(work, 0, size, Math.log(blurred));
            blur.addLogRatio(scores, work, work, size);
            ColumnMath.exp(work, work, size);
            for (int path = 0; path < size; path++) {
                work[path] += side * scores[path] >= near && side * scores[path] <= far ? inside : outside;
            }
            ColumnMath.log(work, work, size);
            Columns.add(out, work, out, size);
        }
    }

    /** The model's own distribution. */
    public static ProductComponent standard(int dimension) {
        return new ProductComponent(new double[dimension], List.of());
    }

    @Override
    public IntStream moved() {
        return IntStream.concat(
                Component.super.moved(),
                factors.stream()
                        .filter(factor -> factor instanceof Normal normal && normal.sd > 1.3)
                        .mapToInt(Factor::coordinate));
    }

    @Override
    public void transform(double[][] scores, int path) {
        for (Factor factor : factors) {
            scores[factor.coordinate()][path] = factor.draw(scores[factor.coordinate()][path]);
        }
    }

    @Override
    public void logRatio(double[][] scores, double[] squares, double[] work, double[] spare, double[] out, int size) {
        Arrays.fill(out, 0, size, 0);
        for (Factor factor : factors) {
            factor.addLogRatio(scores[factor.coordinate()], work, out, size);
        }
    }
}
