package org.azar.estimators.audit;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.estimators.design.MixtureProposal;

/**
 * What is to be sampled: the size of a term, at those points where some proposals would weigh it above a bar. A run that draws from them
 * is unlikely to meet such a point, and its error bar knows nothing of them.
 */
final class Target {

    private final Scorer scorer;
    private final IntToDoubleFunction terms;
    private final double logBar;
    private final List<MixtureProposal> covers;
    private final List<MixtureProposal.Sampler> samplers;
    private final double[] logWeights = new double[Draws.CAPACITY];
    private final double[] work = new double[Draws.CAPACITY];

    Target(Scorer scorer, IntToDoubleFunction terms, double bar, List<MixtureProposal> covers) {
        this.scorer = scorer;
        this.terms = terms;
        this.covers = covers;
        logBar = Math.log(bar);
        samplers = covers.stream().map(MixtureProposal::sampler).toList();
    }

    /** The terms everywhere. */
    static Target whole(Scorer scorer, IntToDoubleFunction terms) {
        return new Target(scorer, terms, 0, List.of());
    }

    /** This target, less what another proposal covers. */
    Target without(MixtureProposal explored) {
        return new Target(
                scorer,
                terms,
                Math.exp(logBar),
                Stream.concat(covers.stream(), Stream.of(explored)).toList());
    }

    /** The scores that the proposals which it leaves out have moved. */
    int[] moved() {
        return covers.stream()
                .flatMap(cover -> cover.parts().stream())
                .flatMapToInt(part -> part.component().moved())
                .distinct()
                .toArray();
    }

    Scorer scorer() {
        return scorer;
    }

    /** Writes the log of the size of the paths that the scorer has just evaluated; minus infinity where they are outside. */
    void read(double[] logSizes, int size) {
        Arrays.fill(logWeights, covers.isEmpty() ? 0 : Double.POSITIVE_INFINITY);
        for (MixtureProposal.Sampler sampler : samplers) {
            sampler.logWeights(scorer.scores(), work, size);
            for (int path = 0; path < size; path++) {
                logWeights[path] = work[path] < logWeights[path] ? work[path] : logWeights[path];
            }
        }
        for (int path = 0; path < size; path++) {
            double logSize = Math.log(Math.abs(terms.applyAsDouble(path)));
            logSizes[path] = Double.isFinite(logSize) && logSize + logWeights[path] > logBar
                    ? logSize
                    : Double.NEGATIVE_INFINITY;
        }
    }

    /** So many of its points from a proposal's samples. They are picked by the roots of their weights, so that no way is lost to one heavy point. */
    List<double[]> resample(MixtureProposal proposal, int count, int batches) {
        MixtureProposal.Sampler sampler = proposal.sampler();
        NavigableMap<Double, double[]> picked = new TreeMap<>();
        double[] ratios = new double[Draws.CAPACITY];
        double[] logSizes = new double[Draws.CAPACITY];
        for (int batch = 0; batch < batches; batch++) {
            scorer.sample(sampler, ratios);
            read(logSizes, Draws.CAPACITY);
            for (int path = 0; path < Draws.CAPACITY; path++) {
                // The largest of these keys are a weighted sample without replacement.
                double key = (logSizes[path] + ratios[path]) / 2
                        - Math.log(scorer.random().nextExponential());
                if (Double.isFinite(key)) {
                    picked.put(key, scorer.point(path));
                }
                if (picked.size() > count) {
                    picked.pollFirstEntry();
                }
            }
        }
        List<double[]> points = List.copyOf(picked.values());
        return IntStream.range(0, points.isEmpty() ? 0 : count)
                .mapToObj(i -> points.get(i % points.size()))
                .toList();
    }

    /** The root mean square of its terms in a sample from a proposal, but for the few largest. */
    double spreadUnder(MixtureProposal proposal) {
        MixtureProposal.Sampler sampler = proposal.sampler();
        double[] ratios = new double[Draws.CAPACITY];
        double[] logSizes = new double[Draws.CAPACITY];
        scorer.sample(sampler, ratios);
        read(logSizes, Draws.CAPACITY);
        return Survey.spreadOf(IntStream.range(0, Draws.CAPACITY)
                .mapToDouble(path -> Math.exp(logSizes[path] + ratios[path]))
                .sorted()
                .toArray());
    }

    /** The signed term of a path that was just read. */
    double term(int path) {
        return terms.applyAsDouble(path);
    }

    /** The log of its likelihood ratio under the proposal that covers it best. */
    double logWeight(int path) {
        return logWeights[path];
    }
}
