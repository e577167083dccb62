package org.azar.markov.anneal;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.azar.api.distribution.Domain;

/**
 * How the temperature falls. Where the first or the last is left out, the landscape supplies it.
 *
 * @param power that of the polynomial schedule
 */
public record Schedule(Kind kind, OptionalDouble start, OptionalDouble end, double power) {
    /** Geometric cooling, at the landscape's own temperatures. */
    public static final Schedule DEFAULT =
            new Schedule(Kind.GEOMETRIC, OptionalDouble.empty(), OptionalDouble.empty(), 1);

    /** The temperature at step k, from a first one T. */
    public enum Kind {
        /** T log 2 / log(k + 2), which is sure to find the best in the end, but far too slowly. It has no set end. */
        LOGARITHMIC,
        /** T / (1 + c k)^power, with c set by the end. */
        POLYNOMIAL,
        /** T c^k, with c set by the end. */
        GEOMETRIC
    }

    public Schedule {
        DoubleStream.concat(start.stream(), end.stream())
                .forEach(temperature -> Domain.POSITIVE.check("a temperature", temperature));
        Domain.POSITIVE.check("power", power);
        if (end.orElse(0) > start.orElse(Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the last temperature must not be above the first");
        }
        if (kind == Kind.LOGARITHMIC && end.isPresent()) {
            throw new IllegalArgumentException("a logarithmic schedule has no end; its steps decide that");
        }
    }

    double at(long step, long steps, double first, double last) {
        double share = (double) step / (double) steps;
        return switch (kind) {
            case LOGARITHMIC -> first * Math.log(2) / Math.log((double) step + 2);
            case POLYNOMIAL -> first / Math.pow(1 + share * (Math.pow(first / last, 1 / power) - 1), power);
            case GEOMETRIC -> first * Math.pow(last / first, share);
        };
    }
}
