package org.azar.formula.array;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Parameter;
import org.azar.formula.graph.Law;
import org.azar.formula.graph.LawFunction;
import org.azar.formula.graph.Operation;
import org.azar.rng.Columns;
import org.azar.rng.StandardNormal;

/** A function of a distribution, item by item. The last operand is the argument, and any operand may be of length 1. */
final class DistributionKernel {
    private static final double NUDGE = 1e-6;
    private static final double[] NONE = {};

    /** Up to so many items, one loop is quicker than several passes over columns. */
    private static final int FEW = 24;

    private final Operation.OfLaw of;
    private final double[][] in;
    private final double[] out;
    private final double[] point;
    private final String form;

    /** For the log density of a normal distribution: its mean, sd and argument, and each item's score. */
    private final double[][] normal;

    private final double[] scores;
    private final double[] slopes;
    private final double[] seenSds;
    private final double[] peaks;

    DistributionKernel(Operation.OfLaw of, double[][] in, double[] out) {
        this.of = of;
        this.in = in;
        this.out = out;
        point = new double[in.length];
        List<String> slots = of.law() instanceof Law.Varying varying
                ? varying.slots().stream().map(Parameter::name).toList()
                : List.of();
        form = of.function() == LawFunction.LOG_PDF ? of.law().family() + slots : "";
        normal = form.equals("normal[mean, sd]")
                ? in
                : form.equals("normal[]") && of.law() instanceof Law.Fixed fixed
                        ? new double[][] {
                            {fixed.distribution().mean()},
                            {Math.sqrt(fixed.distribution().variance())},
                            in[0]
                        }
                        : new double[0][];
        scores = new double[normal.length == 0 ? 0 : out.length];
        slopes = new double[scores.length];
        seenSds = DoubleStream.generate(() -> Double.NaN).limit(scores.length).toArray();
        peaks = new double[normal.length == 0 ? 0 : normal[1].length];
    }

    private static double item(double[] column, int i) {
        return column[column.length == 1 ? 0 : i];
    }

    void forward() {
        if (normal.length > 0) {
            normalForward(normal[0], normal[1], normal[2]);
            return;
        }
        Optional<Distribution> distribution = Optional.empty();
        for (int i = 0; i < out.length; i++) {
            distribution = load(i) || i == 0 ? of.law().at(point) : distribution;
            out[i] = apply(distribution);
        }
    }

    /** Takes an item's operands, and says whether the distribution's parameters have changed. */
    private boolean load(int i) {
        boolean changed = false;
        for (int k = 0; k < in.length; k++) {
            changed |= k < in.length - 1 && point[k] != item(in[k], i);
            point[k] = item(in[k], i);
        }
        return changed;
    }

    private double apply(Optional<Distribution> distribution) {
        return distribution.isPresent() ? of.function().apply(distribution.get(), point[point.length - 1]) : Double.NaN;
    }

    private void normalForward(double[] means, double[] sds, double[] xs) {
        int size = out.length;
        for (int i = 0; i < sds.length; i++) {
            // Most are data, or shared, so a logarithm is taken only when its sd has changed.
            if (sds[i] != seenSds[i]) {
                seenSds[i] = sds[i];
                peaks[i] = StandardNormal.logDensity(0) - Math.log(sds[i]);
            }
        }
        if (size <= FEW || sds.length > 1 || xs.length < size) {
            for (int i = 0; i < size; i++) {
                scores[i] = (item(xs, i) - item(means, i)) / item(sds, i);
                out[i] = item(peaks, i) - 0.5 * scores[i] * scores[i];
            }
            return;
        }
        if (means.length < size) {
            Columns.affine(xs, 1, -means[0], scores, size);
        } else {
            Columns.subtract(xs, means, scores, size);
        }
        Columns.affine(scores, 1 / sds[0], 0, scores, size);
        Columns.multiply(scores, scores, out, size);
        Columns.affine(out, -0.5, peaks[0], out, size);
    }

    /** Adds to the adjoints of the operands, of which those that do not move are empty. */
    void backward(double[] above, double[][] below) {
        if (normal.length > 0) {
            normalBackward(above, below);
            return;
        }
        for (int i = 0; i < out.length; i++) {
            load(i);
            for (int k = 0; k < in.length && above[i] != 0; k++) {
                if (below[k].length > 0) {
                    add(below[k], i, above[i] * slope(k, out[i]));
                }
            }
        }
    }

    private void normalBackward(double[] above, double[][] below) {
        int size = out.length;
        double[] sds = normal[1];
        double[] pulls = slopes;
        double[] ofSd = below.length == 3 ? below[1] : NONE;
        if (size <= FEW) {
            for (int i = 0; i < size; i++) {
                double share = above[i] / item(sds, i);
                add(below.length == 3 ? below[0] : NONE, i, share * scores[i]);
                add(ofSd, i, share * (scores[i] * scores[i] - 1));
                add(below[below.length - 1], i, -share * scores[i]);
            }
            return;
        }
        Columns.multiply(above, scores, pulls, size);
        if (ofSd.length == 1) {
            ofSd[0] += (Columns.dot(pulls, 0, scores, 0, size) - TapeRun.sum(above)) / sds[0];
        }
        for (int i = 0; ofSd.length > 1 && i < size; i++) {
            ofSd[i] += (pulls[i] * scores[i] - above[i]) / sds[i];
        }
        if (sds.length == 1) {
            Columns.affine(pulls, 1 / sds[0], 0, pulls, size);
        } else {
            Columns.divide(pulls, sds, pulls, size);
        }
        if (below.length == 3) {
            add(pulls, 1, below[0]);
        }
        add(pulls, -1, below[below.length - 1]);
    }

    private static void add(double[] adjoint, int i, double slope) {
        if (adjoint.length > 0) {
            adjoint[adjoint.length == 1 ? 0 : i] += slope;
        }
    }

    private static void add(double[] slopes, double sign, double[] adjoint) {
        if (adjoint.length == slopes.length) {
            Columns.addScaled(slopes, sign, adjoint, slopes.length);
        } else if (adjoint.length == 1) {
            adjoint[0] += sign * TapeRun.sum(slopes);
        }
    }

    /** In one operand, at the item that is loaded. */
    private double slope(int operand, double value) {
        double x = point[point.length - 1];
        double p = point[operand];
        double known = operand != point.length - 2
                ? Double.NaN
                : switch (form) {
                    case "bernoulli[p]" -> x == 1 ? 1 / p : -1 / (1 - p);
                    case "binomial[n, p]" -> (x == 0 ? 0 : x / p) - (x == point[0] ? 0 : (point[0] - x) / (1 - p));
                    case "poisson[mean]", "poisson[rate]", "poisson[lambda]" -> x == 0 ? -1 : x / p - 1;
                    default -> Double.NaN;
                };
        if (!Double.isNaN(known)) {
            return known;
        }
        double step = NUDGE * (Math.abs(p) + NUDGE);
        point[operand] = p + step;
        double up = apply(of.law().at(point));
        point[operand] = p - step;
        double down = apply(of.law().at(point));
        point[operand] = p;
        return Double.isFinite(up + down)
                ? (up - down) / (2 * step)
                : Double.isFinite(up) ? (up - value) / step : Double.isFinite(down) ? (value - down) / step : 0;
    }
}
