package org.azar.markov.anneal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;

/** The range of one parameter of a function. */
public record Bounds(double min, double max, boolean whole) {
    public Bounds {
        if (!(Double.isFinite(max - min) && (whole ? Math.ceil(min) <= max : min <= max))) {
            throw new IllegalArgumentException("min and max must be finite, with a value between them, not "
                    + Wording.number(min) + " and " + Wording.number(max));
        }
    }

    private double nearest(double value) {
        return whole
                ? Math.max(Math.ceil(min), Math.min(Math.floor(max), Math.rint(value)))
                : Math.max(min, Math.min(max, value));
    }

    /** A landscape of the points within some bounds, from a random one. A move changes one parameter or all, on a scale that is itself random. */
    public static Landscape<double[]> landscape(
            List<Bounds> bounds, ToDoubleFunction<double[]> cost, RandomSource random) {
        Domain.POSITIVE.check("the number of parameters", bounds.size());
        double[] start = bounds.stream()
                .mapToDouble(each -> each.nearest(each.min + (each.max - each.min) * random.nextUniform()))
                .toArray();
        return Landscape.of(start, cost, (point, stream) -> {
            double[] next = point.clone();
            double scale = Math.exp(-16 * Math.pow(stream.nextUniform(), 2));
            int only = stream.nextInt(3) == 0 ? -1 : stream.nextInt(next.length);
            for (int i = Math.max(only, 0); i < (only < 0 ? next.length : only + 1); i++) {
                Bounds own = bounds.get(i);
                double sd = Math.max(scale * (own.max - own.min) / 2, own.whole ? 0.7 : 0);
                next[i] = own.nearest(next[i] + sd * stream.nextGaussian());
            }
            return next;
        });
    }
}
