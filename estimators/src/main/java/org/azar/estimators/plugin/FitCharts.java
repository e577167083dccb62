package org.azar.estimators.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.chart.Axis;
import org.azar.api.chart.Chart;
import org.azar.api.chart.Plot;
import org.azar.api.chart.Point;
import org.azar.api.chart.Series;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.estimators.chart.WeightedSample;

/** A sample beside the distributions that it may come from. */
final class FitCharts {
    private static final int QUANTILES = 200;

    private FitCharts() {}

    /** The size is the number of values in the sample. */
    static List<Chart> of(String name, WeightedSample sample, int size, Map<String, Distribution> distributions) {
        if (!sample.varies()) {
            return List.of();
        }
        Plot histogram = sample.histogram(name);
        List<Point> bins = histogram.series().get(0).points();
        double[] levels = levels(size);
        double[] seen = DoubleStream.of(levels).map(sample::quantile).toArray();
        double[] ends = {seen[0], seen[seen.length - 1]};
        Plot quantiles = Plot.of(
                        "Q-Q plot of " + name,
                        new Axis("quantile of the distribution", sample.isWide()),
                        new Axis("quantile of the sample", sample.isWide()))
                .withCaption("A distribution that fits lies along the dashed line.");
        for (Map.Entry<String, Distribution> distribution : distributions.entrySet()) {
            histogram = histogram.with(density(distribution.getKey(), distribution.getValue(), bins));
            double[] expected = DoubleStream.of(levels)
                    .map(distribution.getValue()::inverseCdf)
                    .toArray();
            quantiles = quantiles.with(Series.of(distribution.getKey(), Series.Style.DOTS, expected, seen));
        }
        return List.of(histogram, quantiles.with(Series.of("equality", Series.Style.DASHED, ends, ends)));
    }

    /** Evenly spread in log odds, so that the tails are seen, and each in the middle of one value's share. */
    private static double[] levels(int size) {
        double reach = Math.log(2.0 * size);
        return IntStream.rangeClosed(0, QUANTILES)
                .mapToDouble(i -> 1 / (1 + Math.exp(reach * (1 - 2.0 * i / QUANTILES))))
                .map(level -> (Math.floor(level * size) + 0.5) / size)
                .distinct()
                .toArray();
    }

    /** A distribution with atoms shows its mean density over each bin. */
    private static Series density(String name, Distribution distribution, List<Point> bins) {
        double width = bins.get(1).x() - bins.get(0).x();
        if (distribution.support().kind() == Support.Kind.CONTINUOUS) {
            double end = bins.get(bins.size() - 1).x();
            return Series.of(name, Series.Style.LINE, bins.get(0).x() + width / 8, end, distribution::density);
        }
        List<Point> points = new ArrayList<>();
        for (Point bin : bins.subList(0, bins.size() - 1)) {
            double mass = distribution.cdf(Math.nextDown(bin.x() + width)) - distribution.cdf(Math.nextDown(bin.x()));
            points.add(Point.of(bin.x() + width / 2, mass / width));
        }
        return new Series(name, Series.Style.DOTS, points);
    }
}
