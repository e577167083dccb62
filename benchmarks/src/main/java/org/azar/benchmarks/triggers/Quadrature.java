package org.azar.benchmarks.triggers;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Adaptive Gauss-Legendre quadrature between knots, which must mark every jump and narrow feature of the integrand. */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
    private static final double RELATIVE_TOLERANCE = 1e-9;
    private static final double ABSOLUTE_TOLERANCE = 1e-26;
    private static final int MOST_BISECTIONS = 20;
    private static final double[] NORMAL_SCORES = {-14, -9, -6, -4, -2, 0, 2, 4, 6, 9, 14};

    private Quadrature() {}

    /** Rising quantiles with the median in the middle, which leave out a probability of 1e-44 on either side. */
    static double[] knots(ContinuousDistribution distribution) {
        return DoubleStream.of(NORMAL_SCORES)
                .map(z -> z < 0
                        ? distribution.inverseCumulativeProbability(Normal.tail(-z))
                        : distribution.inverseSurvivalProbability(Normal.tail(z)))
                .toArray();
    }

    /** The integral of a function of one sign, from the first of some rising knots to the last. */
    static double integral(DoubleUnaryOperator f, double[] knots) {
        double[] rough = new double[knots.length - 1];
        Arrays.setAll(rough, i -> gauss(f, knots[i], knots[i + 1]));
        double tolerance = RELATIVE_TOLERANCE * Math.abs(DoubleStream.of(rough).sum()) + ABSOLUTE_TOLERANCE;
        double sum = 0;
        for (int i = 0; i < rough.length; i++) {
            boolean negligible = Math.abs(rough[i]) < tolerance / 1000;
            sum += negligible ? rough[i] : refine(f, knots[i], knots[i + 1], rough[i], tolerance, MOST_BISECTIONS);
        }
        return sum;
    }

    private static double refine(DoubleUnaryOperator f, double a, double b, double whole, double tolerance, int depth) {
        double middle = (a + b) / 2;
        double left = gauss(f, a, middle);
        double right = gauss(f, middle, b);
        if (depth == 0 || Math.abs(left + right - whole) <= tolerance) {
            return left + right;
        }
        return refine(f, a, middle, left, tolerance, depth - 1) + refine(f, middle, b, right, tolerance, depth - 1);
    }

    private static double gauss(DoubleUnaryOperator f, double a, double b) {
        double half = (b - a) / 2;
        return half * RULE.integrate(u -> f.applyAsDouble(a + half * (1 + u)));
    }
}
