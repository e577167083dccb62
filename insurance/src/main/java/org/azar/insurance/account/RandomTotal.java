package org.azar.insurance.account;

import java.util.List;
import org.azar.api.distribution.Distribution;
import org.azar.insurance.claim.PaymentDistribution;

/** The sum over some lines of what is paid on each of a year's claims. */
public record RandomTotal(List<Part> parts) {
    /** One line's part. The line is -1 if what is summed is not its claims. */
    public record Part(int line, Distribution count, PaymentDistribution paid) {
        /** The mean of the part, with its payments cut off where a year seldom goes, so that it is finite. */
        double typical() {
            return count.mean()
                    * paid.meanBetween(0, paid.passedWith(0.1 * Math.min(paid.survival(0), 1 / count.mean())));
        }
    }

    public RandomTotal {
        parts = parts.stream()
                .filter(part -> part.count.mean() > 0 && part.paid.survival(0) > 0)
                .toList();
    }

    public boolean isConstant() {
        return parts.stream()
                .allMatch(part -> part.count.variance() == 0 && part.paid.passedWith(1) == part.paid.passedWith(0));
    }

    public double claims() {
        return parts.stream().mapToDouble(part -> part.count.mean()).sum();
    }

    /** About its size in a usual year. */
    public double typical() {
        return parts.stream().mapToDouble(Part::typical).sum();
    }

    /** The larger of that and the size of a large payment, which is above 0. */
    public double scale() {
        double largest = parts.stream()
                .mapToDouble(part -> part.paid.passedWith(0.1 * part.paid.survival(0)))
                .max()
                .orElse(1);
        return Math.max(typical(), largest);
    }

    public double mean() {
        return parts.stream()
                .mapToDouble(part -> part.count.mean() * part.paid.mean())
                .sum();
    }

    public double variance() {
        return parts.stream()
                .mapToDouble(part -> part.count.mean() * part.paid.secondMoment()
                        + (part.count.variance() - part.count.mean()) * Math.pow(part.paid.mean(), 2))
                .sum();
    }
}
