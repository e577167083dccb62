package org.azar.api.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some points of a {@link Plot}. Series of one name share a colour, and an entry in the legend. */
public record Series(String name, Style style, List<Point> points) {
    /** How the points are drawn. Intervals are bars on dots, and a band around anything else. */
    public enum Style {
        LINE,
        /** For a bound or an approximation. */
        DASHED,
        /** For one of many paths. */
        FAINT,
        DOTS,
        /** Each point is the left end of a bin, and its height. The last only closes the bin before it. */
        HISTOGRAM
    }

    public Series {
        points = List.copyOf(points);
    }

    /** The arrays are of one length. */
    public static Series of(String name, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("x has " + x.length + " values, but y has " + y.length);
        }
        Stream<Point> points = IntStream.range(0, x.length).mapToObj(i -> Point.of(x[i], y[i]));
        return new Series(name, style, points.toList());
    }

    /** A function at evenly spaced points of an interval. */
    public static Series of(String name, Style style, double from, double to, DoubleUnaryOperator function) {
        double[] x = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> from + (to - from) * i / 200)
                .toArray();
        return of(name, style, x, DoubleStream.of(x).map(function).toArray());
    }

    /** This series with at most so many of its points, evenly picked, and the first and last among them. */
    public Series thinned(int most) {
        IntFunction<Point> picked = i -> points.get((int) ((long) i * (points.size() - 1) / (most - 1)));
        Stream<Point> kept = IntStream.range(0, most).mapToObj(picked);
        return points.size() <= most ? this : new Series(name, style, kept.toList());
    }
}
