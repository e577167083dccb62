package org.azar.estimators.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.Columns;

/**
 * Brings far points of a target in to where it has its mass, by Markov chains that never leave it. The moves keep the standard normal
 * distribution, so they draw each score towards the usual range as far as the target allows. One kind is the preconditioned
 * Crank-Nicolson step of Cotter, Roberts, Stuart and White (2013), which suits a smooth boundary in any dimension. The other moves a
 * few scores a long way, which frees those that do not matter.
 */
final class Descent {
    /** The points that are kept of each chain. */
    static final int KEPT = 6;

    /** A chain that keeps a score this far out on average needs it there. */
    private static final double UNUSUAL = 2.4;

    private final Target target;
    private final Scorer scorer;
    private final RandomSource random;

    private static final class Chain {
        private final List<double[]> kept = new ArrayList<>();
        private double[] point;
        private double[] trial;
        private double logSize = Double.NEGATIVE_INFINITY;

        /** The length of a step of all the scores, and the share of them that the other kind moves. */
        private final double[] strides = {0.5, 0.5};

        Chain(double[] start) {
            point = start.clone();
            trial = new double[start.length];
        }
    }

    private Descent(Target target) {
        this.target = target;
        scorer = target.scorer();
        random = scorer.random();
    }

    /** Points from the later steps of a chain from each start, in groups that need the same inputs to be extreme. */
    static List<List<double[]>> from(List<double[]> starts, int steps, Target target) {
        var descent = new Descent(target);
        List<Chain> chains = starts.stream().map(Chain::new).toList();
        int gap = steps / (2 * KEPT);
        for (int step = 0; step < steps; step++) {

            for (int from = 0; from < chains.size(); from += Draws.CAPACITY) {
                descent.move(
                        chains.subList(from, Math.min(chains.size(), from + Draws.CAPACITY)),
                        step % 2,
                        step >= steps / 3);
            }
            if ((steps - 1 - step) % gap == 0 && (steps - 1 - step) / gap < KEPT) {
                chains.forEach(chain -> chain.kept.add(chain.point.clone()));
            }
        }
        Map<List<Integer>, List<double[]>> groups = new LinkedHashMap<>();
        chains.forEach(chain -> groups.computeIfAbsent(signature(chain.kept), any -> new ArrayList<>())
                .addAll(chain.kept));
        return List.copyOf(groups.values());
    }

    /** The half-axes along which some points lie far out. */
    private static List<Integer> signature(List<double[]> points) {
        double[] mean = new double[points.get(0).length];
        points.forEach(point -> Columns.addScaled(point, 1.0 / points.size(), mean, mean.length));
        // Among many scores, some stay far out by chance.
        double bar = Math.max(UNUSUAL, Math.sqrt(2 * Math.log(mean.length)) + 0.3);
        return IntStream.range(0, mean.length)
                .filter(i -> Math.abs(mean[i]) > bar)
                .mapToObj(i -> mean[i] > 0 ? 2 * i : 2 * i + 1)
                .toList();
    }

    /** Until they have come in, the chains ignore the size of the terms, which could hold them far out. */
    private void move(List<Chain> batch, int kind, boolean sized) {
        for (int path = 0; path < batch.size(); path++) {
            propose(batch.get(path), kind);
            scorer.put(path, batch.get(path).trial);
        }
        double[] logSizes = new double[batch.size()];
        scorer.evaluate(batch.size());
        target.read(logSizes, batch.size());
        for (int path = 0; path < batch.size(); path++) {
            Chain chain = batch.get(path);
            boolean accepted = logSizes[path] > Double.NEGATIVE_INFINITY
                    && (!sized || logSizes[path] - chain.logSize > -random.nextExponential());
            if (accepted) {
                double[] old = chain.point;
                chain.point = chain.trial;
                chain.trial = old;
                chain.logSize = logSizes[path];
            }
            // These factors balance when about a third of the moves are kept.
            chain.strides[kind] = Math.max(
                    kind == 0 ? 1e-4 : 1.0 / chain.point.length,
                    Math.min(0.9, chain.strides[kind] * (accepted ? 1.4 : 0.85)));
        }
    }

    private void propose(Chain chain, int kind) {
        double[] trial = chain.trial;
        random.normals(trial, trial.length);
        double stride = kind == 0 ? chain.strides[0] : random.nextBoolean() ? 1 : 0.5;
        double keep = Math.sqrt(1 - stride * stride);
        int surely = random.nextInt(trial.length);
        double share = chain.strides[1] - 1.0 / trial.length;
        for (int i = 0; i < trial.length; i++) {
            boolean moved = kind == 0 || i == surely || random.nextDouble() < share;
            trial[i] = moved ? keep * chain.point[i] + stride * trial[i] : chain.point[i];
        }
    }
}
