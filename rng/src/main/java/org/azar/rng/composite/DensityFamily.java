package org.azar.rng.composite;

import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Parameter;
import org.azar.api.plugin.Family;
import org.azar.rng.numeric.DensityDistribution;

/** The family of distributions that users state by a density. */
public final class DensityFamily {
    private DensityFamily() {}

    public static Family family() {
        return Family.of(
                "custom",
                "The distribution whose density is proportional to a formula in x, between lower and upper. A bound that is left out is infinite.",
                "custom(pdf = x * (1 - x)^4, lower = 0, upper = 1)",
                Form.of(
                        call -> DensityDistribution.of(
                                call.function("pdf"),
                                call.number("lower", Double.NEGATIVE_INFINITY),
                                call.number("upper", Double.POSITIVE_INFINITY)),
                        Parameter.of("pdf", Parameter.Type.FUNCTION),
                        Parameter.number("lower", Domain.BOUND).asOptional(),
                        Parameter.number("upper", Domain.BOUND).asOptional()));
    }
}
