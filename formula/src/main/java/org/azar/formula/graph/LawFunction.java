package org.azar.formula.graph;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;

/** What a formula can ask of a distribution at a point. */
public enum LawFunction {
    PDF,
    LOG_PDF,
    CDF,
    SURVIVAL,
    INVERSE_CDF,
    STOP_LOSS;

    public static Optional<LawFunction> named(String name) {
        return Stream.of(values()).filter(value -> value.symbol().equals(name)).findFirst();
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double apply(Distribution distribution, double x) {
        if (Double.isNaN(x)) {
            return x;
        }
        return switch (this) {
            case PDF -> distribution.density(x);
            case LOG_PDF -> distribution.logDensity(x);
            case CDF -> distribution.cdf(x);
            case SURVIVAL -> distribution.survival(x);
            case INVERSE_CDF -> x >= 0 && x <= 1 ? distribution.inverseCdf(x) : Double.NaN;
            case STOP_LOSS -> distribution.stopLoss(x);
        };
    }
}
