package org.azar.estimators.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.estimators.design.GaussianComponent;
import org.azar.rng.Columns;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** Weighted points among the scores, and the normal distribution that fits them as far as their number allows. */
public final class PointCloud {
    /** Up to this many dimensions a whole covariance is fitted; beyond it, or with few points, only some spreads are. */
    private static final int MOST_FOR_COVARIANCE = 32;

    /** A fit is made this much wider than its points, since too wide costs little and too narrow costs much. */
    private static final double INFLATION = 1.1;

    private static final double NARROWEST = 1e-6;

    private final List<Point> points;
    private final double[] weights;
    private final double size;
    private final double[] mean;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Point(double[] scores, double logWeight) {}

    /** Weights that a few points dominate are evened out, which moves the fit only part of the way towards those. */
    public PointCloud(List<Point> points) {
        this.points = points;
        int dimension = points.get(0).scores.length;
        double top = points.stream().mapToDouble(Point::logWeight).max().orElseThrow();
        double enough = Math.min(points.size() / 4.0, 30 + 5 * dimension);
        weights = new double[points.size()];
        double power = 1;
        do {
            double tempering = power;
            Arrays.setAll(weights, i -> Math.exp(tempering * (points.get(i).logWeight - top)));
            power *= 0.75;
        } while (effectiveSize(weights) < enough);
        size = effectiveSize(weights);
        Columns.affine(weights, 1 / Columns.sum(weights, 0, weights.length), 0, weights, weights.length);
        mean = new double[dimension];
        for (int i = 0; i < weights.length; i++) {
            Columns.addScaled(points.get(i).scores, weights[i], mean, dimension);
        }
    }

    /** Kish's effective sample size. */
    public static double effectiveSize(double[] weights) {
        double top = DoubleStream.of(weights).max().orElse(0);
        double sum = 0;
        double squares = 0;
        for (double weight : weights) {
            sum += weight / top;
            squares += weight / top * (weight / top);
        }
        return top > 0 ? sum * sum / squares : 0;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public List<Point> points() {
        return points;
    }

    /** The points' weights, which add up to 1. */
    public double[] weights() {
        return weights;
    }

    public double[] mean() {
        return mean;
    }

    /** The effective number of points. */
    public double size() {
        return size;
    }

    /**
     * Cuts the cloud in two across its widest direction, and so on, while that is wider than chance explains. Within one
     * convex region no direction has a variance above 1.
     */
    public List<PointCloud> split(int most) {
        if (most < 2 || size < 6) {
            return List.of(this);
        }
        double[] direction = widest();
        if (variance(direction) < 1.5 * Math.pow(1 + Math.sqrt(mean.length / size), 2)) {
            return List.of(this);
        }
        double middle = dot(mean, direction);
        Map<Boolean, List<Point>> halves =
                points.stream().collect(Collectors.partitioningBy(point -> dot(point.scores, direction) > middle));
        return halves.values().stream()
                .filter(half -> !half.isEmpty())
                .flatMap(half -> new PointCloud(half).split(most / 2).stream())
                .toList();
    }

    /** By power iteration from the point that adds most to the variance. */
    private double[] widest() {
        int start = IntStream.range(0, weights.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> weights[i] * dot(centred(i), centred(i))))
                .orElseThrow();
        double[] direction = unit(centred(start));
        for (int iteration = 0; iteration < 8; iteration++) {
            double[] next = new double[mean.length];
            double middle = dot(mean, direction);
            for (int i = 0; i < weights.length; i++) {
                double[] scores = points.get(i).scores;
                Columns.addScaled(scores, weights[i] * (dot(scores, direction) - middle), next, next.length);
            }
            direction = unit(next);
        }
        return direction;
    }

    GaussianComponent component() {
        int dimension = mean.length;
        double total = IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * dot(centred(i), centred(i)))
                .sum();
        double[] centre = shrunk(size < 10 ? 1 / size : total / dimension / size);
        if (size < 15) {
            return GaussianComponent.at(centre);
        }
        if (dimension <= MOST_FOR_COVARIANCE && size > 2 * dimension * dimension) {
            return withCovariance(centre);
        }
        return withAxes(centre, total);
    }

    /** Fits the spread of each input that is clearly confined, that along the rest of the mean, and one for all else. */
    private GaussianComponent withAxes(double[] centre, double totalVariance) {
        int dimension = mean.length;
        double[] variances = new double[dimension];
        for (int i = 0; i < weights.length; i++) {
            double[] offset = centred(i);
            Columns.multiply(offset, offset, offset, dimension);
            Columns.addScaled(offset, weights[i], variances, dimension);
        }
        double confined = Math.min(0.5, Math.exp(-5 * Math.sqrt(2 / size)));
        List<double[]> axes = new ArrayList<>();
        double[] rest = centre.clone();
        IntStream.range(0, dimension)
                .filter(i -> variances[i] < confined)
                .limit(MOST_FOR_COVARIANCE)
                .forEach(i -> {
                    axes.add(IntStream.range(0, dimension)
                            .mapToDouble(j -> j == i ? 1 : 0)
                            .toArray());
                    rest[i] = 0;
                });
        // Error in the direction of the mean makes the spread along it look wider, and so is safe.
        if (dot(rest, rest) > 0) {
            axes.add(unit(rest));
        }
        double[] along = axes.stream().mapToDouble(this::variance).toArray();
        double across = (totalVariance - DoubleStream.of(along).sum()) / Math.max(1, dimension - along.length);
        double scale = across > 1 + 4 * Math.sqrt(2 / (size * dimension)) ? Math.sqrt(across) : 1;
        return new GaussianComponent(
                centre,
                scale,
                axes.toArray(double[][]::new),
                DoubleStream.of(along)
                        .map(variance -> Math.max(NARROWEST, INFLATION * Math.sqrt(variance) / scale))
                        .toArray());
    }

    /** Keeps the principal axes whose variances lie outside Marchenko and Pastur's range for a standard normal sample. */
    private GaussianComponent withCovariance(double[] centre) {
        int dimension = mean.length;
        double[][] covariance = new double[dimension][dimension];
        for (int i = 0; i < weights.length; i++) {
            double[] offset = centred(i);
            for (int row = 0; row < dimension; row++) {
                for (int column = 0; column < dimension; column++) {
                    covariance[row][column] += weights[i] * (offset[row] * offset[column]);
                }
            }
        }
        var eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(covariance));
        double noise = 1.5 * Math.sqrt(dimension / size);
        int[] kept = IntStream.range(0, dimension)
                .filter(k -> Math.abs(Math.sqrt(Math.abs(eigen.getEigenvalue(k))) - 1) > noise)
                .toArray();
        return new GaussianComponent(
                centre,
                1,
                IntStream.of(kept)
                        .mapToObj(k -> eigen.getEigenvector(k).toArray())
                        .toArray(double[][]::new),
                IntStream.of(kept)
                        .mapToDouble(k -> Math.max(NARROWEST, INFLATION * Math.sqrt(Math.abs(eigen.getEigenvalue(k)))))
                        .toArray());
    }

    /**
     * The mean, with the parts that could be noise drawn together by James and Stein's rule. Noise in d parts would
     * multiply the variance of the weights by exp(d * noise).
     */
    private double[] shrunk(double noise) {
        double bar = Math.sqrt(noise * (2 * Math.log(mean.length) + 2));
        double[] small =
                DoubleStream.of(mean).filter(part -> Math.abs(part) < bar).toArray();
        if (small.length < 4) {
            return mean;
        }
        double average = DoubleStream.of(small).average().orElseThrow();
        double common = average * average * small.length > 6 * noise ? average : 0;
        double kept = Math.max(0, 1 - small.length * noise / Columns.dot(small, common, small, common, small.length));
        return DoubleStream.of(mean)
                .map(part -> Math.abs(part) < bar ? common + kept * (part - common) : part)
                .toArray();
    }

    private double variance(double[] direction) {
        double middle = dot(mean, direction);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double offset = dot(points.get(i).scores, direction) - middle;
            sum += weights[i] * offset * offset;
        }
        return sum;
    }

    private double[] centred(int index) {
        double[] offset = new double[mean.length];
        Columns.subtract(points.get(index).scores, mean, offset, offset.length);
        return offset;
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        return DoubleStream.of(vector)
                .map(part -> length > 0 ? part / length : 0)
                .toArray();
    }
}
