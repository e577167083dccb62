package org.azar.markov.mcmc;

import java.util.Arrays;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Transfer;
import org.azar.rng.Columns;
import org.jspecify.annotations.Nullable;

/** The no-U-turn sampler of Hoffman and Gelman (2014), with the multinomial draws and the criterion on summed momenta of Betancourt (2017). */
final class Nuts implements Mover {
    private static final int DEEPEST = 10;
    private static final double DIVERGENT = 1000;

    private final Density density;
    private final int[] places;
    private final Whitening whitening;
    private final RandomSource random;
    private final StepSize size;
    private final double[] gradient;
    private @Nullable Phase last;
    private double startEnergy;
    private double acceptances;
    private int leaps;
    private boolean diverged;
    private long divergences;

    /** A point, with its momentum and its force in the round coordinates. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Phase(double[] point, double[] momentum, double[] force, double height) {
        double energy() {
            return dot(momentum, momentum) / 2 - height;
        }
    }

    /** A stretch of a path from its inner end to its outer, with its summed momenta, its draw and the log of its total weight. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Stretch(Phase inner, Phase outer, double[] momenta, Phase draw, double logWeight) {
        Stretch reversed() {
            return new Stretch(/* inner= */ outer, /* outer= */ inner, momenta, draw, logWeight);
        }
    }

    Nuts(Density density, int[] places, Whitening whitening, double acceptance, RandomSource random) {
        this.density = density;
        this.places = places;
        this.whitening = whitening;
        this.random = random;
        size = new StepSize(acceptance, 0.5);
        gradient = new double[places.length];
    }

    @Override
    public long divergences() {
        return divergences;
    }

    @Override
    public void move(double[] point, boolean tuning) {
        double[] momentum = new double[places.length];
        Arrays.setAll(momentum, any -> random.nextGaussian());
        Phase known = last != null && Arrays.equals(last.point, point) ? last : at(point.clone(), momentum, 0);
        var start = new Phase(known.point, momentum, known.force, known.height);
        startEnergy = start.energy();
        acceptances = 0;
        leaps = 0;
        diverged = false;
        double step = size.step(tuning);
        var path = new Stretch(start, start, momentum, start, 0);
        for (int depth = 0; depth < DEEPEST; depth++) {
            if (random.nextBoolean()) {
                step = -step;
                path = path.reversed();
            }
            Stretch more = grow(path.outer, depth, step);
            if (more == null) {
                break;
            }
            boolean turned = hasTurned(path, more);
            path = joined(path, more, true);
            if (turned) {
                break;
            }
        }
        last = path.draw;
        System.arraycopy(last.point, 0, point, 0, point.length);
        divergences += diverged && !tuning ? 1 : 0;
        if (tuning) {
            size.learn(acceptances / leaps);
            if (whitening.learn(point)) {
                size.restart();
                last = null;
            }
        }
    }

    /** The next 2^depth points; null if they turn back or blow up. */
    private @Nullable Stretch grow(Phase from, int depth, double step) {
        if (depth == 0) {
            Phase next = leap(from, step);
            double logWeight = startEnergy - next.energy();
            leaps++;
            diverged |= !(logWeight > -DIVERGENT);
            acceptances += diverged ? 0 : Math.min(1, Math.exp(logWeight));
            return diverged ? null : new Stretch(next, next, next.momentum, next, logWeight);
        }
        Stretch first = grow(from, depth - 1, step);
        Stretch second = first == null ? null : grow(first.outer, depth - 1, step);
        return first == null || second == null || hasTurned(first, second) ? null : joined(first, second, false);
    }

    /** At the top, the draw favours the new stretch, which takes it further from the start. */
    private Stretch joined(Stretch first, Stretch second, boolean top) {
        double odds = Math.exp(-Math.abs(first.logWeight - second.logWeight));
        boolean heavier = second.logWeight > first.logWeight;
        double chance = (heavier ? 1 : odds) / (top ? 1 : 1 + odds);
        return new Stretch(
                first.inner,
                second.outer,
                sum(first.momenta, second.momenta),
                random.nextUniform() < chance ? second.draw : first.draw,
                Math.max(first.logWeight, second.logWeight) + Math.log(1 + odds));
    }

    /** The whole is tested, and each half with the first point of the other, since a turn can hide at the join. */
    private static boolean hasTurned(Stretch first, Stretch second) {
        return turns(first.inner, second.outer, first.momenta, second.momenta)
                || turns(first.inner, second.inner, first.momenta, second.inner.momentum)
                || turns(first.outer, second.outer, first.outer.momentum, second.momenta);
    }

    private static boolean turns(Phase one, Phase other, double[] some, double[] rest) {
        return dot(one.momentum, some) + dot(one.momentum, rest) <= 0
                || dot(other.momentum, some) + dot(other.momentum, rest) <= 0;
    }

    private Phase leap(Phase from, double step) {
        double[] momentum = from.momentum.clone();
        Columns.addScaled(from.force, step / 2, momentum, momentum.length);
        double[] point = from.point.clone();
        whitening.displace(point, momentum, step);
        return at(point, momentum, step / 2);
    }

    /** The phase at a point, whose force acts on the momentum for so long. */
    private Phase at(double[] point, double[] momentum, double time) {
        double height = density.at(point, places, gradient);
        double[] force = new double[places.length];
        whitening.pull(gradient, force);
        if (time != 0) {
            Columns.addScaled(force, time, momentum, force.length);
        }
        return new Phase(point, momentum, force, height);
    }

    private static double[] sum(double[] a, double[] b) {
        double[] sum = new double[a.length];
        Columns.add(a, b, sum, sum.length);
        return sum;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public void transfer(Transfer transfer) {
        divergences = transfer.of(divergences);
        size.transfer(transfer);
        whitening.transfer(transfer);
        double[] none = {};
        Phase known = last != null ? last : new Phase(none, none, none, 0);
        last = transfer.of(last != null)
                ? new Phase(transfer.of(known.point), none, transfer.of(known.force), transfer.of(known.height))
                : null;
    }
}
