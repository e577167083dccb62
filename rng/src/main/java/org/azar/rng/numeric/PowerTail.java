package org.azar.rng.numeric;

import java.util.function.DoubleUnaryOperator;
import org.azar.api.input.Wording;

/**
 * The part of a density beyond its last panel, taken to be a power of the distance from a pivot. That is exact enough for
 * a pole at a finite end or a power tail, and anything lighter has no mass left there.
 *
 * @param power the probability beyond x is {@code mass} times the distance ratio to this power
 */
record PowerTail(double pivot, double edge, double power, double mass) {
    private static final double SMALLEST_POWER = 1e-3;

    /** The tail between an edge and an end of the support. */
    static PowerTail of(DoubleUnaryOperator logDensity, double edge, double end, double centre) {
        double pivot = Double.isFinite(end) ? end : centre;
        double distance = edge - pivot;
        double outward = Double.isFinite(end) ? 0.5 : 2;
        double here = logDensity.applyAsDouble(edge);
        double further = logDensity.applyAsDouble(pivot + distance * outward);
        double power = 1 + (further - here) / Math.log(outward);
        double mass = Math.exp(here) * Math.abs(distance / power);
        if (!Double.isFinite(here) || !Double.isFinite(further)) {
            return new PowerTail(pivot, edge, Double.isFinite(end) ? 1 : -1, 0);
        }
        if (power * (Double.isFinite(end) ? 1 : -1) < SMALLEST_POWER) {
            throw new IllegalArgumentException("the density has no finite integral towards " + Wording.number(end)
                    + "; check it, or narrow its bounds");
        }
        return new PowerTail(pivot, edge, power, mass);
    }

    double beyond(double x) {
        return mass == 0 ? 0 : mass * Math.pow((x - pivot) / (edge - pivot), power);
    }

    /** The point that has this share of the tail beyond it. */
    double pointAt(double share) {
        return pivot + (edge - pivot) * Math.pow(share, 1 / power);
    }
}
