package org.azar.rng.continuous;

import static org.azar.api.distribution.Domain.NON_NEGATIVE;
import static org.azar.api.distribution.Domain.POSITIVE;
import static org.azar.api.distribution.Domain.REAL;
import static org.azar.api.distribution.Parameter.number;

import java.util.function.DoubleUnaryOperator;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Parameter;
import org.azar.api.input.Wording;
import org.azar.rng.discrete.PointMass;
import org.azar.rng.numeric.Roots;

/** The forms that state a distribution by its mean and sd, or by its 5th and 95th percentiles. */
final class Reparameterisations {
    static final Parameter LOCATION = number("location", REAL);
    static final Parameter MEAN = number("mean", REAL);
    static final Parameter SD = number("sd", NON_NEGATIVE);
    static final Parameter SCALE = number("scale", NON_NEGATIVE);

    /** Makes a distribution from two numbers. */
    @FunctionalInterface
    interface OfTwo {
        Distribution make(double first, double second);
    }

    private Reparameterisations() {}

    /** The three forms of a family with a location and a scale, given a sampler of its standard member. */
    static Form[] locationAndScale(OfTwo family, Distribution.Sampler standard) {
        Form plain = Form.of(LOCATION, SCALE, family::make).withColumnSampler(LocationScale.kernel(standard));
        return new Form[] {plain, byMoments(family), byPercentiles(family)};
    }

    /** For a family that is made from a location and a scale. */
    static Form byMoments(OfTwo family) {
        return Form.of(MEAN, SD, (mean, sd) -> {
            Distribution standard = family.make(0, 1);
            double scale = sd / Math.sqrt(standard.variance());
            return family.make(mean - scale * standard.mean(), scale);
        });
    }

    /** For a family that is made from a positive mean and an sd above 0. */
    static Form byPositiveMoments(OfTwo family) {
        return Form.of(
                number("mean", POSITIVE), SD, (mean, sd) -> sd == 0 ? new PointMass(mean) : family.make(mean, sd));
    }

    /** For a family that is made from a location and a scale. */
    static Form byPercentiles(OfTwo family) {
        return percentiles(REAL, (p5, p95) -> through(family, x -> x, p5, p95));
    }

    /** For a family that is made from the location and the scale of its logarithm. */
    static Form byLogPercentiles(OfTwo family) {
        return percentiles(POSITIVE, (p5, p95) -> through(family, Math::log, p5, p95));
    }

    /** For a family that is made from a shape and a scale, and narrows as the shape grows between the bounds. */
    static Form byShapePercentiles(OfTwo family, double leastShape, double mostShape) {
        return percentiles(POSITIVE, (p5, p95) -> {
            DoubleUnaryOperator gap = shape -> {
                Distribution distribution = family.make(shape, 1);
                return Math.log(p95 / p5)
                        - Math.log(distribution.inverseSurvival(0.05) / distribution.inverseCdf(0.05));
            };
            double shape = solve(gap, leastShape, mostShape, "p5 and p95");
            return family.make(shape, p95 / family.make(shape, 1).inverseSurvival(0.05));
        });
    }

    /** For a family that is made from p5 and a larger p95. */
    static Form percentiles(Domain domain, OfTwo family) {
        return Form.of(number("p5", domain), number("p95", domain), (p5, p95) -> {
            checkOrder("p5", p5, "p95", p95);
            return p5 < p95 ? family.make(p5, p95) : new PointMass(p5);
        });
    }

    private static Distribution through(OfTwo family, DoubleUnaryOperator scaleOf, double p5, double p95) {
        Distribution standard = family.make(0, 1);
        double low = scaleOf.applyAsDouble(standard.inverseCdf(0.05));
        double high = scaleOf.applyAsDouble(standard.inverseSurvival(0.05));
        double scale = (scaleOf.applyAsDouble(p95) - scaleOf.applyAsDouble(p5)) / (high - low);
        return family.make(scaleOf.applyAsDouble(p5) - scale * low, scale);
    }

    static double solve(DoubleUnaryOperator rising, double low, double high, String given) {
        return Roots.between(rising, low, high)
                .orElseThrow(() -> new IllegalArgumentException("no member of this family has that " + given));
    }

    static void checkOrder(String lowName, double low, String highName, double high) {
        if (REAL.check(lowName, low) > REAL.check(highName, high)) {
            throw new IllegalArgumentException("%s (%s) must not exceed %s (%s)"
                    .formatted(lowName, Wording.number(low), highName, Wording.number(high)));
        }
    }
}
