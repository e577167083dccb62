package org.azar.stochastic.pde;

import java.util.List;
import java.util.stream.IntStream;
import org.azar.api.distribution.Domain;

/** A closed, bounded region of space. Its methods take one point of a batch, whose coordinates are in columns. */
public sealed interface Region {
    int dimension();

    /** The radius of the largest ball that fits inside. */
    double inradius();

    /** The distance to the boundary from inside; negative outside. */
    double depth(double[][] points, int path);

    /** Moves a point to the nearest place on the boundary. */
    void project(double[][] points, int path);

    default boolean contains(List<Double> point) {
        if (point.size() != dimension()) {
            throw new IllegalArgumentException(
                    "the point must have " + dimension() + " coordinates, not " + point.size());
        }
        return depth(point.stream().map(x -> new double[] {x}).toArray(double[][]::new), 0) >= -1e-12 * inradius();
    }

    /** A ball. */
    record Ball(List<Double> center, double radius) implements Region {
        public Ball {
            center = List.copyOf(center);
            center.forEach(x -> Domain.REAL.check("center", x));
            Domain.POSITIVE.check("radius", radius);
        }

        @Override
        public int dimension() {
            return center.size();
        }

        @Override
        public double inradius() {
            return radius;
        }

        @Override
        public double depth(double[][] points, int path) {
            double squares = 0;
            for (int i = 0; i < center.size(); i++) {
                double offset = points[i][path] - center.get(i);
                squares += offset * offset;
            }
            return radius - Math.sqrt(squares);
        }

        @Override
        public void project(double[][] points, int path) {
            double stretch = radius / (radius - depth(points, path));
            for (int i = 0; i < center.size(); i++) {
                points[i][path] = center.get(i) + (points[i][path] - center.get(i)) * stretch;
            }
        }
    }

    /** A box whose sides are parallel to the axes. */
    record Box(List<Double> min, List<Double> max) implements Region {
        public Box {
            min = List.copyOf(min);
            max = List.copyOf(max);
            if (min.size() != max.size()) {
                throw new IllegalArgumentException("min has " + min.size() + " numbers, but max has " + max.size());
            }
            for (int i = 0; i < min.size(); i++) {
                Domain.POSITIVE.check("max less min", max.get(i) - min.get(i));
            }
        }

        @Override
        public int dimension() {
            return min.size();
        }

        @Override
        public double inradius() {
            return IntStream.range(0, min.size())
                    .mapToDouble(i -> (max.get(i) - min.get(i)) / 2)
                    .min()
                    .orElse(0);
        }

        @Override
        public double depth(double[][] points, int path) {
            double depth = Double.POSITIVE_INFINITY;
            for (int i = 0; i < min.size(); i++) {
                depth = Math.min(depth, Math.min(points[i][path] - min.get(i), max.get(i) - points[i][path]));
            }
            return depth;
        }

        @Override
        public void project(double[][] points, int path) {
            double depth = depth(points, path);
            for (int i = 0; i < min.size(); i++) {
                double x = points[i][path];
                points[i][path] = x - min.get(i) <= Math.max(depth, 0)
                        ? min.get(i)
                        : max.get(i) - x <= Math.max(depth, 0) ? max.get(i) : x;
            }
        }
    }
}
