package org.azar.markov.mcmc;

import java.util.OptionalInt;
import org.azar.api.distribution.Domain;
import org.azar.markov.series.Chains;

/**
 * How a posterior is sampled. Under any kind, unknowns that are whole numbers are drawn as by {@code GIBBS}.
 *
 * @param warmUp the steps of each chain that tune it and are not kept; empty for a number that suits the kind
 * @param acceptance the rate to which {@code NUTS} tunes its step; a higher one takes shorter steps
 */
public record Sampler(Kind kind, int chains, OptionalInt warmUp, double acceptance) {
    /** The ways to move. */
    public enum Kind {
        /** An adaptive random walk. */
        METROPOLIS,
        /** One coordinate at a time, given the others. */
        GIBBS,
        /** The no-U-turn sampler, on the gradient of the formulas. */
        NUTS
    }

    public Sampler {
        warmUp.ifPresent(steps -> new Domain(0, 1e7, true, "from 0 to 1e7").check("warmup", steps));
        new Domain(0.3, 0.9999, false, "from 0.3 to 0.9999").check("acceptance", acceptance);
    }

    /** Four chains, with the usual settings. */
    public static Sampler of(Kind kind) {
        return new Sampler(kind, Chains.DEFAULT_COUNT, OptionalInt.empty(), 0.85);
    }

    int warmUpFor(int dimension) {
        return warmUp.orElse(
                kind == Kind.METROPOLIS ? (int) Math.min(100_000, 4000 + 300L * dimension * dimension) : 1000);
    }
}
