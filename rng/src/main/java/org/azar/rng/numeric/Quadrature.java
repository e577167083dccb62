package org.azar.rng.numeric;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre integration, halving a panel until its halves agree with it. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_SPLITS = 400;

    /** A stretch on which the rule is accurate, and the integral over it. */
    public record Panel(double from, double to, double integral) {}

    private record Estimate(Panel left, Panel right, double error) {}

    private Quadrature() {}

    /** The rule on one panel. It never evaluates the ends. */
    public static double rule(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; half != 0 && i < RULE.getNumberOfPoints(); i++) {
            sum += RULE.getWeight(i) * f.applyAsDouble(from + half * (1 + RULE.getPoint(i)));
        }
        return sum * half;
    }

    /** The integral over an interval that is first cut into so many equal parts. */
    public static double integrate(DoubleUnaryOperator f, double from, double to, int parts) {
        double[] cuts = IntStream.rangeClosed(0, parts)
                .mapToDouble(i -> from + (to - from) * i / parts)
                .toArray();
        return panels(f, cuts).stream().mapToDouble(Panel::integral).sum();
    }

    /** Panels, in order, that cover the range of the cuts. The worst is split until the total error is negligible. */
    public static List<Panel> panels(DoubleUnaryOperator f, double... cuts) {
        var worst =
                new PriorityQueue<>(Comparator.comparingDouble(Estimate::error).reversed());
        double size = 0;
        for (int i = 1; i < cuts.length; i++) {
            var whole = new Panel(cuts[i - 1], cuts[i], rule(f, cuts[i - 1], cuts[i]));
            worst.add(halve(f, whole));
            size += Math.abs(whole.integral());
        }
        for (int split = 0; split < MOST_SPLITS && worst.element().error() > TOLERANCE * size; split++) {
            Estimate rough = worst.remove();
            worst.add(halve(f, rough.left()));
            worst.add(halve(f, rough.right()));
            size = Math.max(
                    size, Math.abs(rough.left().integral() + rough.right().integral()));
        }
        return worst.stream()
                .flatMap(estimate -> Stream.of(estimate.left(), estimate.right()))
                .filter(panel -> panel.to() > panel.from())
                .sorted(Comparator.comparingDouble(Panel::from))
                .toList();
    }

    private static Estimate halve(DoubleUnaryOperator f, Panel whole) {
        double middle = whole.from() + (whole.to() - whole.from()) / 2;
        var left = new Panel(whole.from(), middle, rule(f, whole.from(), middle));
        var right = new Panel(middle, whole.to(), rule(f, middle, whole.to()));
        // A jump between a panel's end and its first node escapes both rules, but not a look beside the end.
        double error = Math.abs(left.integral() + right.integral() - whole.integral());
        return new Estimate(left, right, Math.max(error, Math.max(hiddenJump(f, left, -1), hiddenJump(f, right, 1))));
    }

    /** The most that can hide at one end: how far the integrand there is from the polynomial through the nodes. */
    private static double hiddenJump(DoubleUnaryOperator f, Panel panel, double side) {
        double half = (panel.to() - panel.from()) / 2;
        double end = side * (1 - 1e-9);
        double gap = f.applyAsDouble(panel.from() + half * (1 + end));
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double basis = 1;
            for (int j = 0; j < RULE.getNumberOfPoints(); j++) {
                basis *= j == i ? 1 : (end - RULE.getPoint(j)) / (RULE.getPoint(i) - RULE.getPoint(j));
            }
            gap -= basis * f.applyAsDouble(panel.from() + half * (1 + RULE.getPoint(i)));
        }
        return Math.abs(gap) * half > 1e-3 * Math.abs(panel.integral()) ? 0.04 * Math.abs(gap) * half : 0;
    }
}
