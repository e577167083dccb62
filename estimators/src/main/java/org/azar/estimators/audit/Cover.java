package org.azar.estimators.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.azar.api.model.Draws;
import org.azar.estimators.design.MixtureProposal;
import org.azar.estimators.design.ProductComponent;
import org.azar.estimators.rare.PointCloud;

/** A proposal for a target, and what a sample from it has shown of the target. Refitting it is a step of the cross-entropy method. */
final class Cover {
    private static final int MOST_WAYS = 400;
    private static final int MOST_NUMBERS = 8_000_000;

    /** Successive points of a chain are alike, and so many are worth one. */
    private static final double CHAIN_POINTS_PER_SAMPLE = 3;

    private static final double WELL_FOUNDED = 100;
    private static final int FEWEST_POOLED = 5;

    private final Target target;
    private final List<Way> ways;
    private final List<Hit> hits = new ArrayList<>();
    private final int paths;

    /** One way in which the target is reached, its part of the whole, and the number of points that its fit rests on. */
    private record Way(ProductComponent component, double share, double evidence) {
        boolean isNear(Way other) {
            double[] a = component.mean();
            double[] b = other.component.mean();
            double noise = Math.min(6, a.length * (1 / evidence + 1 / other.evidence));
            return PointCloud.dot(a, a) - 2 * PointCloud.dot(a, b) + PointCloud.dot(b, b) < 2 + noise;
        }
    }

    /**
     * A sampled point of the target.
     *
     * @param point its weight is the size of its term times its likelihood ratio
     * @param missedAs the size of its weighted term under the proposals that the target leaves out
     */
    private record Hit(PointCloud.Point point, int way, double sign, double missedAs) {
        double weight() {
            return Math.exp(point.logWeight());
        }
    }

    /** Fits the groups of points that a {@link Descent} gave, and samples. */
    static Cover of(List<List<double[]>> groups, int paths, Target target) {
        List<Way> ways = new ArrayList<>();
        for (List<double[]> group : groups) {
            var cloud = new PointCloud(
                    group.stream().map(point -> new PointCloud.Point(point, 0)).toList());
            for (PointCloud part : split(cloud, cloud.size() / CHAIN_POINTS_PER_SAMPLE, 16)) {
                double size = Math.max(1, part.size() / CHAIN_POINTS_PER_SAMPLE);
                ways.add(new Way(ProductFit.of(part, size), 1, size));
            }
        }
        // Chains that each find their own extreme inputs may all be on one surface, such as a sphere's, which only a
        // wide fit covers.
        List<List<double[]>> lone = groups.stream()
                .filter(group -> group.size() <= 2 * Descent.KEPT)
                .toList();
        if (lone.size() >= FEWEST_POOLED) {
            var all = new PointCloud(lone.stream()
                    .flatMap(List::stream)
                    .map(point -> new PointCloud.Point(point, 0))
                    .toList());
            double size = all.size() / CHAIN_POINTS_PER_SAMPLE;
            ways.add(0, new Way(ProductFit.of(all, size), lone.size(), size));
        }
        return new Cover(ways, paths, target);
    }

    /** A cloud is cut only as far as leaves each part enough points for its dimensions. */
    private static List<PointCloud> split(PointCloud cloud, double size, int most) {
        int dimension = cloud.mean().length;
        return cloud.split(dimension <= 12 ? most : (int) Math.min(most, size / dimension));
    }

    private Cover(List<Way> all, int wanted, Target target) {
        this.target = target;
        ways = all.stream()
                .sorted(Comparator.comparingDouble(way -> -way.share))
                .limit(MOST_WAYS)
                .toList();
        Scorer scorer = target.scorer();
        int batches = Math.max(
                1, Math.min(Math.max(wanted, 32 * ways.size()), MOST_NUMBERS / scorer.dimension()) / Draws.CAPACITY);
        paths = batches * Draws.CAPACITY;
        MixtureProposal.Sampler sampler = proposal().sampler();
        double[] logWeights = new double[Draws.CAPACITY];
        double[] logSizes = new double[Draws.CAPACITY];
        for (int batch = 0; batch < batches; batch++) {
            scorer.sample(sampler, logWeights);
            target.read(logSizes, Draws.CAPACITY);
            for (int path = 0; path < Draws.CAPACITY; path++) {
                if (Double.isFinite(logSizes[path] + logWeights[path])) {
                    hits.add(new Hit(
                            new PointCloud.Point(scorer.point(path), logSizes[path] + logWeights[path]),
                            sampler.likeliestPart(path),
                            Math.signum(target.term(path)),
                            Math.exp(logSizes[path] + target.logWeight(path))));
                }
            }
        }
    }

    /**  Small ways get more than their share, since they are the less well measured. */
    MixtureProposal proposal() {
        double total = ways.stream().mapToDouble(Way::share).sum();
        double roots = ways.stream().mapToDouble(way -> Math.sqrt(way.share)).sum();
        List<MixtureProposal.Part> parts = new ArrayList<>();
        for (Way way : ways) {
            double share = 0.6 * way.share / total + 0.35 * Math.sqrt(way.share) / roots + 0.05 / ways.size();
            parts.add(new MixtureProposal.Part(share, way.component));
        }
        return new MixtureProposal(parts);
    }

    /** The ways fitted again to the points that each explains best, and a sample of about so many paths from them. */
    Cover refitted(int wanted) {
        if (hits.isEmpty()) {
            return this;
        }
        int[] leaders = leaders();
        Map<Integer, List<PointCloud.Point>> cells = hits.stream()
                .collect(Collectors.groupingBy(
                        hit -> leaders[hit.way], TreeMap::new, Collectors.mapping(Hit::point, Collectors.toList())));
        double top =
                hits.stream().mapToDouble(hit -> hit.point.logWeight()).max().orElseThrow();
        ToDoubleFunction<List<PointCloud.Point>> shareOf = points -> points.stream()
                .mapToDouble(point -> Math.exp(point.logWeight() - top))
                .sum();
        double total = cells.values().stream().mapToDouble(shareOf).sum();
        List<Way> next = new ArrayList<>();
        cells.forEach((place, cell) -> {
            Way old = ways.get(place);
            var cloud = new PointCloud(cell);
            // A well-founded fit is not given up for one that a few heavy points would make.
            double size = old.evidence < WELL_FOUNDED
                    ? cloud.size()
                    : PointCloud.effectiveSize(cell.stream()
                            .mapToDouble(point -> Math.exp(point.logWeight() - top))
                            .toArray());
            if (size < old.evidence / 3) {
                next.add(new Way(old.component, shareOf.applyAsDouble(cell) / total, 0.8 * old.evidence));
                return;
            }
            for (PointCloud part : split(cloud, cloud.size(), 4)) {
                next.add(new Way(
                        ProductFit.of(part, part.size()), shareOf.applyAsDouble(part.points()) / total, part.size()));
            }
        });
        next.removeIf(way -> way.share < 1e-6);
        var refitted = new Cover(next, wanted, target);
        return refitted.hits.isEmpty() ? this : refitted;
    }

    /** A fit to long chains that start in this cover. Their points weigh alike, so no few heavy ones can spoil it. */
    Cover rechained(int chains, int steps) {
        List<double[]> starts = target.resample(proposal(), chains, 8);
        return starts.isEmpty() ? this : of(Descent.from(starts, steps, target), 4096, target);
    }

    /** For each way, the first whose centre is the same but for noise. Those are fitted as one, and cut apart again only on evidence. */
    private int[] leaders() {
        int[] leaders = new int[ways.size()];
        for (int k = 0; k < leaders.length; k++) {
            Way way = ways.get(k);
            leaders[k] = IntStream.range(0, k)
                    .filter(earlier -> leaders[earlier] == earlier && way.isNear(ways.get(earlier)))
                    .findFirst()
                    .orElse(k);
        }
        return leaders;
    }

    /** The mean size of the target's terms. */
    double mass() {
        return hits.stream().mapToDouble(Hit::weight).sum() / paths;
    }

    /** Their mean, with their signs. */
    double bias() {
        return hits.stream().mapToDouble(hit -> hit.sign * hit.weight()).sum() / paths;
    }

    /** The root of what they add to the variance of one path of the proposals that miss them, in some unit. */
    double missedSpread(double unit) {
        return Math.sqrt(hits.stream()
                        .mapToDouble(hit -> hit.weight() / unit * (hit.missedAs / unit))
                        .sum()
                / paths);
    }

    /** The effective number of the sample's terms. */
    double effectiveSize() {
        return PointCloud.effectiveSize(hits.stream().mapToDouble(Hit::weight).toArray());
    }

    /** Their effective share of the sample. */
    double efficiency() {
        return effectiveSize() / paths;
    }

    /** The centre of the way with the most mass. There must be some. */
    double[] mainCentre() {
        return new PointCloud(Collections.max(
                                hits.stream()
                                        .collect(Collectors.groupingBy(Hit::way, TreeMap::new, Collectors.toList()))
                                        .values(),
                                Comparator.comparingDouble(cell ->
                                        cell.stream().mapToDouble(Hit::weight).sum()))
                        .stream()
                        .map(Hit::point)
                        .toList())
                .mean();
    }
}
