package org.azar.estimators.audit;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.model.Draws;
import org.azar.api.model.Output;
import org.azar.estimators.design.MixtureProposal;
import org.azar.estimators.rare.PointCloud;
import org.azar.rng.Columns;

/**
 * How an output fares in a small sample from a proposal.
 *
 * @param size the mean size of its weighted terms
 * @param spread their standard deviation, less the few largest, which is what a run would take for usual
 * @param efficiency their effective number over the actual one
 * @param failed whether a term was not a number
 */
record Survey(Influence influence, double size, double spread, double efficiency, boolean failed) {
    private static final int PATHS = 4 * Draws.CAPACITY;
    private static final int TRIMMED = 6;

    static Survey of(Output output, MixtureProposal proposal, boolean centred, Scorer scorer) {
        MixtureProposal.Sampler sampler = proposal.sampler();
        IntToDoubleFunction own = Influence.weights(output, scorer, name -> name);
        double[] values = new double[PATHS];
        double[] weights = new double[PATHS];
        double[] logWeights = new double[Draws.CAPACITY];
        for (int first = 0; first < PATHS; first += Draws.CAPACITY) {
            scorer.sample(sampler, logWeights);
            System.arraycopy(scorer.column(output.column()), 0, values, first, Draws.CAPACITY);
            for (int path = 0; path < Draws.CAPACITY; path++) {
                weights[first + path] = Math.exp(logWeights[path]) * own.applyAsDouble(path);
            }
        }
        boolean failed = IntStream.range(0, PATHS)
                .anyMatch(path -> weights[path] != 0 && !Double.isFinite(weights[path] * values[path]));
        var influence = Influence.of(output, values, weights, centred);
        double[] sizes = IntStream.range(0, PATHS)
                .mapToDouble(path -> weights[path] == 0 ? 0 : Math.abs(weights[path] * influence.term(values[path])))
                .sorted()
                .toArray();
        return new Survey(
                influence,
                Columns.sum(sizes, 0, PATHS) / PATHS,
                spreadOf(sizes),
                PointCloud.effectiveSize(sizes) / PATHS,
                failed);
    }

    /** The root mean square of some sorted sizes, with the few largest cut down to the next. */
    static double spreadOf(double[] sizes) {
        double cap = sizes[sizes.length - 1 - TRIMMED];
        return cap
                * Math.sqrt(DoubleStream.of(sizes)
                                .map(size -> size >= cap ? 1 : size / cap * (size / cap))
                                .sum()
                        / sizes.length);
    }
}
