package org.azar.finance.payoff;

import java.util.Arrays;
import org.azar.api.model.Draws;
import org.azar.finance.analytic.Black;
import org.azar.finance.market.Market;
import org.azar.finance.option.BarrierOption;
import org.azar.finance.option.Monitoring;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Relation;

/**
 * A barrier option that has not been touched. Under continuous monitoring, each path is weighted by its probability of touching within each
 * step: exp(-2 a b / v) for a Brownian bridge of variance v whose ends are a and b from the barrier. The control is the option
 * without its barrier.
 */
record Barrier(BarrierOption option) implements Product {
    private boolean isContinuous() {
        return option.monitoring() instanceof Monitoring.Continuous;
    }

    @Override
    public double[] dates() {
        return Timeline.dates(option.maturity(), option.monitoring());
    }

    @Override
    public Regularity regularity() {
        return isContinuous() && option.digital().isEmpty() ? Regularity.KINKED : Regularity.JUMPING;
    }

    /** Without a rebate, it is worthless if it could end in the money only beyond a barrier that knocks it out. */
    @Override
    public boolean isSettled() {
        boolean cutOff = !option.kind().knocksIn()
                && option.right().sign() == -option.kind().side()
                && option.isTouchedAt(option.strike());
        return option.rebate() == 0 && (cutOff || vanilla().isWorthless());
    }

    private Vanilla vanilla() {
        return new Vanilla(option.right(), option.strike(), option.maturity(), option.digital());
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        return new Monitor(market, timeline);
    }

    private final class Monitor implements Payoff {
        private final Market market;
        private final Timeline timeline;
        private final PricePaths paths;
        private final Black shadow;
        private final Vanilla vanilla = vanilla();
        private final boolean paysAtTouch =
                option.rebate() > 0 && !option.kind().knocksIn();
        private final double[] alive = new double[Draws.CAPACITY];
        private final double[] touched = new double[Draws.CAPACITY];
        private final double[] before = new double[Draws.CAPACITY];
        private final double[] after = new double[Draws.CAPACITY];
        private final double[] variance = new double[Draws.CAPACITY];
        private final double[] touching = new double[Draws.CAPACITY];
        private final double[] timing = new double[Draws.CAPACITY];
        private final double[] rebates = new double[Draws.CAPACITY];

        Monitor(Market market, Timeline timeline) {
            this.market = market;
            this.timeline = timeline;
            paths = new PricePaths(market, timeline);
            shadow = paths.shadowAtMaturity();
        }

        @Override
        public void value(Draws draws, double[] value, double[] control) {
            int size = draws.size();
            if (paysAtTouch && isContinuous()) {
                draws.uniform(timing);
                Columns.affine(timing, 0.5, 0, timing, size);
                ColumnMath.inverseNormal(timing, timing, size);
            }
            Arrays.fill(alive, 1);
            Arrays.fill(touched, 0);
            Arrays.fill(rebates, 0);
            paths.begin();
            measure(size);
            while (isContinuous() ? paths.advance(draws) : paths.advanceToDate(draws)) {
                step(size);
            }
            double discount = market.discount(timeline.maturity());
            vanilla.ofLogs(paths.logPrice(0), discount, value, size);
            boolean in = option.kind().knocksIn();
            Columns.multiply(value, in ? touched : alive, value, size);
            Columns.addScaled(in ? alive : rebates, option.rebate() * (in ? discount : 1), value, size);
            vanilla.centred(paths.logShadow(0), shadow, control, size);
        }

        private void measure(int size) {
            double side = option.kind().side();
            System.arraycopy(after, 0, before, 0, size);
            Columns.affine(paths.logPrice(0), side, -side * Math.log(option.barrier()), after, size);
        }

        private void step(int size) {
            measure(size);
            if (isContinuous()) {
                paths.stepVariance(variance, size);
                for (int path = 0; path < size; path++) {
                    touching[path] = -2 * Math.max(before[path], 0) * Math.max(after[path], 0) / variance[path];
                }
                ColumnMath.exp(touching, touching, size);
            } else {
                Columns.compare(after, Relation.LESS_OR_EQUAL, 0, touching, size);
            }
            Columns.multiply(touching, alive, touching, size);
            Columns.add(touched, touching, touched, size);
            Columns.subtract(alive, touching, alive, size);
            if (paysAtTouch && isContinuous()) {
                for (int path = 0; path < size; path++) {
                    rebates[path] += touching[path] > 0 ? touching[path] * discountAtTouch(path) : 0;
                }
            } else if (paysAtTouch) {
                Columns.addScaled(touching, market.discount(timeline.end(paths.step())), rebates, size);
            }
        }

        /**
         * Given a touch, the time before it over the time after is inverse Gaussian. This averages over the two roots of Michael,
         * Schucany and Haas (1976), rather than choose one.
         */
        private double discountAtTouch(int path) {
            double a = before[path];
            double b = Math.abs(after[path]);
            double noise = timing[path] * timing[path] * variance[path] / (2 * a);
            double far = b + noise + Math.sqrt(noise * (noise + 2 * b));
            double length = timeline.length(paths.step());
            double start = timeline.end(paths.step()) - length;
            double early = market.discount(start + length * a / (a + far));
            double late = market.discount(start + length * a * far / (a * far + b * b));
            return (far * early + b * late) / (far + b);
        }
    }
}
