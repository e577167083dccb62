package org.azar.insurance.claim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.azar.insurance.line.Layer;

/** A function of an amount that starts at 0 and rises along some segments, which are in order and do not overlap. */
public record Payment(List<Segment> segments) {
    public static final Payment NOTHING = new Payment(List.of());
    public static final Payment WHOLE = new Payment(List.of(new Segment(0, Double.POSITIVE_INFINITY, 1)));

    /** A stretch of amounts, of which a share is paid. */
    public record Segment(double from, double to, double slope) {}

    public Payment {
        segments = segments.stream()
                .filter(each -> each.to > each.from && each.slope > 0)
                .sorted(Comparator.comparingDouble(Segment::from))
                .toList();
    }

    public double at(double amount) {
        double paid = 0;
        for (Segment segment : segments) {
            paid += segment.slope * (Math.min(Math.max(amount, segment.from), segment.to) - segment.from);
        }
        return paid;
    }

    /** The output may not be the input. */
    public void apply(double[] amounts, double[] out, int size) {
        Arrays.fill(out, 0, size, 0);
        for (Segment segment : segments) {
            add(amounts, segment.from, segment.to, segment.slope, out, size);
        }
    }

    private static void add(double[] amounts, double from, double to, double slope, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] += slope * (Math.min(Math.max(amounts[i], from), to) - from);
        }
    }

    /** The largest amount on which no more than this is paid; infinite if no more ever is, and minus infinity if this is negative. */
    public double largestPaying(double paid) {
        double left = paid;
        for (Segment segment : segments) {
            double whole = segment.slope * (segment.to - segment.from);
            if (left < whole) {
                return left < 0 ? Double.NEGATIVE_INFINITY : segment.from + left / segment.slope;
            }
            left -= whole;
        }
        return left < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** The most that it pays. */
    public double most() {
        return at(Double.POSITIVE_INFINITY);
    }

    /** What some layers, in order, take of this payment. */
    public Payment within(List<Layer> layers) {
        return new Payment(layers.stream()
                .flatMap(layer -> between(layer.retention(), layer.top()))
                .toList());
    }

    /** What they leave of it. */
    public Payment outside(List<Layer> layers) {
        List<Segment> left = new ArrayList<>();
        for (int i = 0; i <= layers.size(); i++) {
            double high = i == layers.size()
                    ? Double.POSITIVE_INFINITY
                    : layers.get(i).retention();
            between(i == 0 ? 0 : layers.get(i - 1).top(), high).forEach(left::add);
        }
        return new Payment(left);
    }

    public Payment cappedAt(double most) {
        return new Payment(between(0, most).toList());
    }

    private Stream<Segment> between(double low, double high) {
        return segments.stream()
                .map(each -> new Segment(
                        Math.max(each.from, largestPaying(low)), Math.min(each.to, largestPaying(high)), each.slope));
    }

    public Payment times(double share) {
        return new Payment(segments.stream()
                .map(each -> new Segment(each.from, each.to, each.slope * share))
                .toList());
    }

    /** The sum with a payment that rises only where this does not. */
    public Payment plus(Payment other) {
        return new Payment(
                Stream.concat(segments.stream(), other.segments.stream()).toList());
    }

    /** The stretches of amounts that cover the whole line in order: its segments, and the flats around them, whose slope is 0. */
    public List<Segment> stretches() {
        List<Segment> all = new ArrayList<>();
        double from = Double.NEGATIVE_INFINITY;
        for (Segment segment : segments) {
            all.addAll(List.of(new Segment(from, segment.from, 0), segment));
            from = segment.to;
        }
        all.add(new Segment(from, Double.POSITIVE_INFINITY, 0));
        return all.stream().filter(each -> each.to > each.from).toList();
    }
}
