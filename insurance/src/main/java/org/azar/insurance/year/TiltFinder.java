package org.azar.insurance.year;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.claim.ClaimTilt;
import org.azar.rng.StandardNormal;
import org.azar.rng.numeric.Roots;

/** Finds the exponential tilts of a random total. Any tilt gives right answers, so its root need not be precise. */
public final class TiltFinder {
    private static final double PRECISION = 0.01;

    /** A tilt may multiply a line's mean count by no more than this, or take it past so many claims. */
    private static final double MOST_CLAIMS = 1e4;

    private final List<Proposal.Source> own;
    private final RandomTotal total;
    private final List<ClaimTilt> claims;

    /** The sources are those of all the lines, and stand in for the total's own counts. */
    public TiltFinder(List<Proposal.Source> own, RandomTotal total) {
        this.own = own;
        this.total = total;
        claims = total.parts().stream().map(part -> new ClaimTilt(part.paid())).toList();
    }

    private Distribution count(int part) {
        return own.get(total.parts().get(part).line()).count();
    }

    private double cumulant(double theta) {
        return IntStream.range(0, claims.size())
                .mapToDouble(i -> {
                    double inner = claims.get(i).cumulant(theta);
                    return Double.isFinite(inner) ? count(i).cumulant(inner) : inner;
                })
                .sum();
    }

    /** The tilt under which the total's mean is a threshold, on one side of its own. */
    public Optional<Proposal.Tilted> toMean(double threshold, double side) {
        return found(side, (mean, rate) -> side * (mean - threshold) < 0);
    }

    /** The tilt whose mean is the saddle-point approximation of the quantile that leaves a probability on one side. */
    public Optional<Proposal.Tilted> toProbability(double probability, double side) {
        double rate = Math.pow(StandardNormal.inverseCdf(probability), 2) / 2;
        return found(side, (mean, reached) -> reached < rate);
    }

    /** The test gets the tilted mean, and Cramer's rate there. */
    private Optional<Proposal.Tilted> found(double side, BiPredicate<Double, Double> fallsShort) {
        double guess = 0.1 / total.scale();
        try {
            double size = Roots.largest(
                    each -> {
                        double theta = side * each;
                        double here = cumulant(theta);
                        double mean = (here - cumulant(theta * (1 - 1e-4))) / (theta * 1e-4);
                        return Double.isFinite(mean)
                                && each < 1e9 * guess
                                && Math.abs(here) < MOST_CLAIMS + 10 * total.claims()
                                && theta * mean - here < 700
                                && fallsShort.test(mean, theta * mean - here);
                    },
                    guess,
                    PRECISION);
            return size < 1e-6 * guess ? Optional.empty() : Optional.of(tilted(side * size));
        } catch (IllegalArgumentException untiltable) {
            // Neither a part with both atoms and a density can be tilted, nor a count beyond the range of its family.
            return Optional.empty();
        }
    }

    private Proposal.Tilted tilted(double theta) {
        List<Proposal.Source> sources = new ArrayList<>(own);
        for (int i = 0; i < claims.size(); i++) {
            ClaimTilt claim = claims.get(i);
            var source = new Proposal.Source(count(i).tilted(claim.cumulant(theta)), claim.tilted(theta));
            sources.set(total.parts().get(i).line(), source);
        }
        return new Proposal.Tilted(sources, total, theta, cumulant(theta));
    }
}
