package org.azar.finance.quadratic;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;

/**
 * Inverts the transform of T - y, under the tilt theta, along a contour through the saddle point. Every singularity is on the real
 * axis, so above it the contour may lean to whichever side the integrand dies faster. That keeps it short even for one factor,
 * whose transform hardly decays along a straight line.
 */
record Inversion(Cumulant cumulant, double theta, double y) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final List<Complex> HEADINGS =
            List.of(Complex.I, new Complex(0.5, Math.sqrt(0.75)), new Complex(-0.5, Math.sqrt(0.75)));
    private static final int MOST_SEGMENTS = 300;
    private static final double GROWTH = 1.3;

    /** The probability that T is above y if the side is 1, or below if it is -1. */
    double probability(double side) {
        double tail = smallerSide() * integral(1);
        return Math.max(0, Math.min(1, side == smallerSide() ? tail : 1 - tail));
    }

    /** The mean of max(T - y, 0). */
    double excess() {
        return integral(2) + (smallerSide() > 0 ? 0 : cumulant.slope(theta) - y);
    }

    private double smallerSide() {
        return y >= cumulant.slope(theta) ? 1 : -1;
    }

    /** That of the transform over s to a power, over 2 pi i. */
    private double integral(int power) {
        DoubleUnaryOperator slope = s -> cumulant.slope(theta + s) - y - power / s;
        double saddle = cumulant.root(slope, smallerSide());
        Complex atTheta = cumulant.at(new Complex(theta));
        UnaryOperator<Complex> logTerm = s -> cumulant.at(s.add(theta))
                .subtract(atTheta)
                .subtract(s.multiply(y))
                .subtract(s.log().multiply(power));
        var point = new Complex(saddle);
        double peak = logTerm.apply(point).getReal();
        if (peak < -800) {
            return 0;
        }
        double bend = slope.applyAsDouble(saddle) - slope.applyAsDouble(saddle * (1 - 1e-4));
        double width = Math.min(Math.abs(saddle), Math.sqrt(Math.abs(1e-4 * saddle / bend)));
        double sum = 0;
        double length = width / 2;
        for (int segment = 0; segment < MOST_SEGMENTS; segment++, length *= GROWTH) {
            Complex start = point;
            double reach = length;
            Complex step = HEADINGS.stream()
                    .limit(segment == 0 ? 1 : HEADINGS.size())
                    .map(heading -> heading.multiply(reach))
                    .min(Comparator.comparingDouble(
                            each -> logTerm.apply(start.add(each)).getReal()))
                    .orElseThrow();
            DoubleFunction<Complex> term =
                    t -> logTerm.apply(start.add(step.multiply((1 + t) / 2))).subtract(peak);
            sum += RULE.integrate(t -> term.apply(t).exp().multiply(step).getImaginary()) / 2;
            point = start.add(step);
            if (Math.exp(logTerm.apply(point).getReal() - peak) * length < 1e-14 * width) {
                break;
            }
        }
        return Math.exp(peak) * sum / Math.PI;
    }
}
