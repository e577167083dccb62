package org.azar.estimators.rare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.estimators.design.GaussianComponent;
import org.azar.estimators.design.MixtureProposal;

/** A sample from some regions' mixture: the points that fell in the event, each weighted by its part in the output. */
final class CrossEntropyStep {
    private final List<PointCloud.Point> points = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();
    private final Regions regions;
    private final int size;
    private double top = Double.NEGATIVE_INFINITY;

    /** A point's value, its likelihood ratio, and the log of the part that the distribution over all regions has in its density. */
    private record Hit(double value, double logRatio, double logOverall) {}

    CrossEntropyStep(Regions regions, LimitState limitState, RareSet.Within set, int batches, Pilot pilot) {
        this.regions = regions;
        size = batches * Draws.CAPACITY;
        LimitState.Reader reader = limitState.reader();
        MixtureProposal.Sampler sampler = regions.mixture().sampler();
        MixtureProposal.Sampler overall =
                new MixtureProposal(List.of(new MixtureProposal.Part(1, regions.overall()))).sampler();
        Draws draws = Draws.of(pilot.newStream(), Draws.CAPACITY);
        double[] logRatios = new double[Draws.CAPACITY];
        double[] overallRatios = new double[Draws.CAPACITY];
        double[] values = reader.column(set.column());
        for (int batch = 0; batch < batches; batch++) {
            sampler.sample(draws, reader.scores());
            sampler.logWeights(reader.scores(), logRatios, Draws.CAPACITY);
            overall.logWeights(reader.scores(), overallRatios, Draws.CAPACITY);
            reader.evaluate(Draws.CAPACITY, draws.side());
            for (int path = 0; path < Draws.CAPACITY; path++) {
                double logWeight = logRatios[path]
                        + (set.power() == 0 ? 0 : set.power() * Math.log(Math.abs(values[path] - set.centre())));
                if (Double.isFinite(logWeight) && reader.margin(path) > 0) {
                    points.add(new PointCloud.Point(reader.point(path), logWeight));
                    hits.add(new Hit(
                            values[path],
                            logRatios[path],
                            logRatios[path] - overallRatios[path] + Math.log(regions.overallShare())));
                    top = Math.max(top, logWeight);
                }
            }
        }
        pilot.spend(size);
    }

    boolean isEmpty() {
        return points.isEmpty();
    }

    /** The effective sample size over the actual one. */
    double efficiency() {
        return PointCloud.effectiveSize(weights()) / size;
    }

    Regions refitted() {
        double[] weights = weights();
        double total = DoubleStream.of(weights).sum();
        double explained = IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * Math.exp(hits.get(i).logOverall))
                        .sum()
                / total;
        return regions.refitted(points, top + Math.log(total), Math.max(0.1, Math.min(0.9, explained)));
    }

    /** Whether the points are nearly a moved standard normal. Those that run off, or shrink onto a place, are chasing an infinite mean. */
    boolean isTame() {
        GaussianComponent component = new PointCloud(points).component();
        return component.scale() < 1.5
                && DoubleStream.of(component.mean()).allMatch(score -> Math.abs(score) < 25)
                && DoubleStream.of(component.stretches())
                        .allMatch(stretch -> stretch > 0.5 && stretch * component.scale() < 1.5);
    }

    /** The probability of the event. */
    double probability() {
        return hits.stream().mapToDouble(hit -> Math.exp(hit.logRatio)).sum() / size;
    }

    /** The value beyond which, on one side, lies about this probability, or the furthest that a few points support. */
    double valueLeaving(double probability, double side) {
        List<Hit> inwards = hits.stream()
                .sorted(Comparator.comparingDouble(hit -> -side * hit.value))
                .toList();
        double beyond = 0;
        int index = 0;
        while (index < inwards.size() - 1 && (beyond < probability || index < 10)) {
            beyond += Math.exp(inwards.get(index++).logRatio) / size;
        }
        return inwards.get(index).value;
    }

    private double[] weights() {
        return points.stream()
                .mapToDouble(point -> Math.exp(point.logWeight() - top))
                .toArray();
    }
}
