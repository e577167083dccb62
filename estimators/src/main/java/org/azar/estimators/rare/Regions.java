package org.azar.estimators.rare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.estimators.design.GaussianComponent;
import org.azar.estimators.design.MixtureProposal;

/**
 * The regions in which an event happens, each with a normal distribution, and one more distribution over them all for what lies between.
 *
 * @param overallShare the part of the samples that the distribution over them all draws
 */
record Regions(List<Region> regions, GaussianComponent overall, double overallShare) {
    private static final int MOST_FROM_ONE = 64;
    private static final int MOST = 600;
    private static final double NEGLIGIBLE = 1e-5;

    /** The part of a region's samples that come from its distribution as fitted. The rest come from that distribution widened. */
    private static final double FITTED_SHARE = 0.8;

    /**
     * One region.
     *
     * @param probability its part of the whole, as last measured
     * @param evidence how many points its distribution rests on
     */
    record Region(GaussianComponent component, double probability, double evidence) {}

    /** The regions around points that a search has found, and points that it has found on the axes. */
    static Regions around(List<double[]> found, List<double[]> onAxes) {
        List<Region> regions = new ArrayList<>();
        onAxes.forEach(point -> regions.add(new Region(GaussianComponent.at(point), 1, 100)));
        List<PointCloud.Point> others = found.stream()
                .filter(point -> onAxes.stream()
                        .noneMatch(axis -> PointCloud.dot(axis, point) > 0.85 * PointCloud.dot(axis, axis)))
                .map(point -> new PointCloud.Point(point, 0))
                .toList();
        for (List<PointCloud.Point> group : others.stream()
                .collect(Collectors.groupingBy(Regions::outstanding, TreeMap::new, Collectors.toList()))
                .values()) {
            new PointCloud(group)
                    .split(MOST_FROM_ONE)
                    .forEach(cloud -> regions.add(new Region(cloud.component(), 1, cloud.size())));
        }
        var all = new PointCloud(Stream.concat(found.stream(), onAxes.stream())
                .map(point -> new PointCloud.Point(point, 0))
                .toList());
        return new Regions(distinct(regions), all.component().widened(), 0.2);
    }

    /**
     * The half-axis along which a point of many dimensions stands out; -1 if there is none. A small group of such points
     * is a region, although it adds too little to any variance for a split to find it.
     */
    private static int outstanding(PointCloud.Point point) {
        double[] scores = point.scores();
        int most = IntStream.range(0, scores.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(scores[i])))
                .orElseThrow();
        double square = scores[most] * scores[most];
        boolean stands = scores.length >= 8
                && square
                        > Math.max(
                                2 * Math.log(scores.length) + 12, (PointCloud.dot(scores, scores) - scores.length) / 2);
        return stands ? 2 * most + (scores[most] > 0 ? 0 : 1) : -1;
    }

    /** The model's own distribution, as a start where no search is needed. */
    static Regions everywhere(int dimension) {
        GaussianComponent standard = GaussianComponent.at(new double[dimension]);
        return new Regions(List.of(new Region(standard, 1, 1)), standard, 0);
    }

    /** Small regions get more than their part, since they are the less well measured. */
    MixtureProposal mixture() {
        double total = regions.stream().mapToDouble(Region::probability).sum();
        double roots = regions.stream()
                .mapToDouble(region -> Math.sqrt(region.probability))
                .sum();
        List<MixtureProposal.Part> parts = new ArrayList<>();
        for (Region region : regions) {
            double share = (1 - overallShare)
                    * (0.7 * region.probability / total + 0.3 * Math.sqrt(region.probability) / roots);
            GaussianComponent wide = region.component.widened();
            boolean narrowed = wide.axes().length < region.component.axes().length;
            parts.add(new MixtureProposal.Part(narrowed ? share * FITTED_SHARE : 0, region.component));

            parts.add(new MixtureProposal.Part(narrowed ? share * (1 - FITTED_SHARE) : share, wide));
        }
        parts.add(new MixtureProposal.Part(overallShare, overall));
        return new MixtureProposal(parts);
    }

    /** One step of the cross-entropy method: each region is fitted again to the weighted points that are nearest to it. */
    Regions refitted(List<PointCloud.Point> points, double logTotal, double newOverallShare) {
        List<List<PointCloud.Point>> cells = regions.stream()
                .<List<PointCloud.Point>>map(any -> new ArrayList<>())
                .toList();
        double[] halfSquares = regions.stream()
                .mapToDouble(region -> PointCloud.dot(region.component.mean(), region.component.mean()) / 2)
                .toArray();
        List<Region> next = new ArrayList<>();
        for (PointCloud.Point point : points) {
            cells.get(nearest(point.scores(), halfSquares)).add(point);
            double probability = Math.exp(point.logWeight() - logTotal);
            if (probability > Math.max(0.03, 30.0 / points.size())) {
                // One point of such weight shows a place that no region covers.
                next.add(new Region(new PointCloud(List.of(point)).component(), probability / 2, 1));
            }
        }
        for (int k = 0; k < cells.size(); k++) {
            List<PointCloud.Point> cell = cells.get(k);
            double probability = cell.stream()
                    .mapToDouble(point -> Math.exp(point.logWeight() - logTotal))
                    .sum();
            List<PointCloud> parts = cell.isEmpty() ? List.of() : new PointCloud(cell).split(4);
            double size = parts.stream().mapToDouble(PointCloud::size).sum();
            Region old = regions.get(k);
            if (size < old.evidence / 10 && probability > 0) {
                next.add(new Region(old.component, Math.max(probability, NEGLIGIBLE), old.evidence / 10));
            } else if (probability > NEGLIGIBLE) {
                parts.forEach(
                        part -> next.add(new Region(part.component(), probability * part.size() / size, part.size())));
            }
        }
        return next.size() == 1
                ? new Regions(next, overall, 0)
                : new Regions(distinct(next), new PointCloud(points).component().widened(), newOverallShare);
    }

    private int nearest(double[] scores, double[] halfSquares) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < halfSquares.length; k++) {
            double closeness = PointCloud.dot(regions.get(k).component.mean(), scores) - halfSquares[k];
            if (closeness > most) {
                most = closeness;
                best = k;
            }
        }
        return best;
    }

    /** Folds each region into a better known one whose centre is the same but for noise. */
    private static List<Region> distinct(List<Region> regions) {
        List<Region> kept = new ArrayList<>();
        for (Region region : regions.stream()
                .sorted(Comparator.comparingDouble(Region::evidence).reversed())
                .limit(MOST)
                .toList()) {
            OptionalInt twin = IntStream.range(0, kept.size())
                    .filter(k -> areTwins(kept.get(k), region))
                    .findFirst();
            if (twin.isPresent()) {
                Region first = kept.get(twin.getAsInt());
                kept.set(
                        twin.getAsInt(),
                        new Region(first.component, first.probability + region.probability, first.evidence));
            } else {
                kept.add(region);
            }
        }
        return kept;
    }

    private static boolean areTwins(Region first, Region second) {
        double[] a = first.component.mean();
        double[] b = second.component.mean();
        return PointCloud.dot(a, a) - 2 * PointCloud.dot(a, b) + PointCloud.dot(b, b)
                < 1 + Math.min(3, a.length * (1 / first.evidence + 1 / second.evidence));
    }
}
