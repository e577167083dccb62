package org.azar.insurance.year;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.azar.api.distribution.Distribution;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.claim.LargeClaim;
import org.azar.rng.distribution.Distributions;

/** An importance sampling proposal for a year's claims. */
public sealed interface Proposal {
    /** The distributions of a line's count and claims. */
    record Source(Distribution count, Distribution severity) {
        /** The number of other claims in the year of a claim that is picked at random from many years. */
        public Distribution otherClaims() {
            long fewest = (long) Math.max(1, count.inverseCdf(1e-18));
            long most = (long) Math.max(fewest + 1.0, count.inverseSurvival(1e-18 * count.survival(0)) + 1);
            double[] others =
                    LongStream.range(fewest - 1, most).asDoubleStream().toArray();
            DoubleStream weights = DoubleStream.of(others).map(n -> (n + 1) * count.density(n + 1));
            return Distributions.discrete(others, weights.toArray());
        }
    }

    /** What each line is drawn from. */
    List<Source> sources();

    /** The lines' own distributions. */
    record Plain(List<Source> sources) implements Proposal {}

    /** Counts and claims tilted together, so that a year's density is exp(theta total - cumulant) times its own. */
    record Tilted(List<Source> sources, RandomTotal total, double theta, double cumulant) implements Proposal {}

    /** One line has a large claim beside its others, so that a year's density is its own times the sum of its claims' ratios, over the mean count. */
    record Jump(List<Source> sources, int line, LargeClaim claim, double meanCount) implements Proposal {
        public static Jump of(List<Source> own, int line, List<Double> targets) {
            Source source = own.get(line);
            List<Source> sources = new ArrayList<>(own);
            sources.set(line, new Source(source.otherClaims(), source.severity));
            double mean = source.count.mean();
            return new Jump(sources, line, new LargeClaim(source.severity, 1 / mean, targets), mean);
        }
    }
}
