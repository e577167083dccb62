package org.azar.markov.mcmc;

import java.util.Arrays;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Transfer;
import org.azar.rng.Columns;
import org.jspecify.annotations.Nullable;

/** The no-U-turn sampler of Hoffman and Gelman (2014), with the multinomial draws and the criterion on summed momenta of Betancourt (2017). */
final class Nuts implements TransitionKernel {
    private static final int MAX_TREE_DEPTH = 10;
    private static final double DIVERGENT = 1000;

    private final LogDensity density;
    private final int[] places;
    private final MassMatrix massMatrix;
    private final RandomSource random;
    private final DualAveraging stepSize;
    private final double[] rawGradient;
    private @Nullable PhasePoint last;
    private double startEnergy;
    private double acceptances;
    private int leapfrogSteps;
    private boolean diverged;
    private long divergences;

    /** A point, with its momentum and the gradient of the log density, after scaling by the mass matrix. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record PhasePoint(double[] point, double[] momentum, double[] gradient, double logDensity) {
        double energy() {
            return dot(momentum, momentum) / 2 - logDensity;
        }
    }

    /** A part of a trajectory from its inner end to its outer, with its summed momenta, its draw and the log of its total weight. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Subtree(PhasePoint inner, PhasePoint outer, double[] momenta, PhasePoint draw, double logWeight) {
        Subtree reversed() {
            return new Subtree(/* inner= */ outer, /* outer= */ inner, momenta, draw, logWeight);
        }
    }

    Nuts(LogDensity density, int[] places, MassMatrix massMatrix, double acceptance, RandomSource random) {
        this.density = density;
        this.places = places;
        this.massMatrix = massMatrix;
        this.random = random;
        stepSize = new DualAveraging(acceptance, 0.5);
        rawGradient = new double[places.length];
    }

    @Override
    public long divergences() {
        return divergences;
    }

    @Override
    public void move(double[] point, boolean tuning) {
        double[] momentum = new double[places.length];
        Arrays.setAll(momentum, any -> random.nextGaussian());
        PhasePoint known = last != null && Arrays.equals(last.point, point) ? last : at(point.clone(), momentum, 0);
        var start = new PhasePoint(known.point, momentum, known.gradient, known.logDensity);
        startEnergy = start.energy();
        acceptances = 0;
        leapfrogSteps = 0;
        diverged = false;
        double step = stepSize.step(tuning);
        var path = new Subtree(start, start, momentum, start, 0);
        for (int depth = 0; depth < MAX_TREE_DEPTH; depth++) {
            if (random.nextBoolean()) {
                step = -step;
                path = path.reversed();
            }
            Subtree more = buildTree(path.outer, depth, step);
            if (more == null) {
                break;
            }
            boolean turned = isUTurn(path, more);
            path = joined(path, more, true);
            if (turned) {
                break;
            }
        }
        last = path.draw;
        System.arraycopy(last.point, 0, point, 0, point.length);
        divergences += diverged && !tuning ? 1 : 0;
        if (tuning) {
            stepSize.learn(acceptances / leapfrogSteps);
            if (massMatrix.learn(point)) {
                stepSize.restart();
                last = null;
            }
        }
    }

    /** The next 2^depth points; null if they make a U-turn or diverge. */
    private @Nullable Subtree buildTree(PhasePoint from, int depth, double step) {
        if (depth == 0) {
            PhasePoint next = leapfrog(from, step);
            double logWeight = startEnergy - next.energy();
            leapfrogSteps++;
            diverged |= !(logWeight > -DIVERGENT);
            acceptances += diverged ? 0 : Math.min(1, Math.exp(logWeight));
            return diverged ? null : new Subtree(next, next, next.momentum, next, logWeight);
        }
        Subtree first = buildTree(from, depth - 1, step);
        Subtree second = first == null ? null : buildTree(first.outer, depth - 1, step);
        return first == null || second == null || isUTurn(first, second) ? null : joined(first, second, false);
    }

    /** At the top, the draw favours the new subtree, which takes it further from the start. */
    private Subtree joined(Subtree first, Subtree second, boolean top) {
        double odds = Math.exp(-Math.abs(first.logWeight - second.logWeight));
        boolean heavier = second.logWeight > first.logWeight;
        double probability = (heavier ? 1 : odds) / (top ? 1 : 1 + odds);
        PhasePoint draw = random.nextUniform() < probability ? second.draw : first.draw;
        double logWeight = Math.max(first.logWeight, second.logWeight) + Math.log(1 + odds);
        return new Subtree(first.inner, second.outer, sum(first.momenta, second.momenta), draw, logWeight);
    }

    /** The whole is tested, and each half with the first point of the other, since a turn can hide at the join. */
    private static boolean isUTurn(Subtree first, Subtree second) {
        return turns(first.inner, second.outer, first.momenta, second.momenta)
                || turns(first.inner, second.inner, first.momenta, second.inner.momentum)
                || turns(first.outer, second.outer, first.outer.momentum, second.momenta);
    }

    private static boolean turns(PhasePoint one, PhasePoint other, double[] some, double[] rest) {
        return dot(one.momentum, some) + dot(one.momentum, rest) <= 0
                || dot(other.momentum, some) + dot(other.momentum, rest) <= 0;
    }

    private PhasePoint leapfrog(PhasePoint from, double step) {
        double[] momentum = from.momentum.clone();
        Columns.addScaled(from.gradient, step / 2, momentum, momentum.length);
        double[] point = from.point.clone();
        massMatrix.displace(point, momentum, step);
        return at(point, momentum, step / 2);
    }

    /** The phase point at a position, with the momentum advanced along the gradient for this time. */
    private PhasePoint at(double[] point, double[] momentum, double time) {
        double logDensity = density.at(point, places, rawGradient);
        double[] gradient = new double[places.length];
        massMatrix.scaleGradient(rawGradient, gradient);
        if (time != 0) {
            Columns.addScaled(gradient, time, momentum, gradient.length);
        }
        return new PhasePoint(point, momentum, gradient, logDensity);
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
        stepSize.transfer(transfer);
        massMatrix.transfer(transfer);
        double[] none = {};
        PhasePoint known = last != null ? last : new PhasePoint(none, none, none, 0);
        last = transfer.of(last != null)
                ? new PhasePoint(
                        transfer.of(known.point), none, transfer.of(known.gradient), transfer.of(known.logDensity))
                : null;
    }
}
