package org.azar.markov.mcmc;

import java.util.List;
import java.util.Optional;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Support;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;

/**
 * A parameter of a Bayesian model.
 *
 * @param prior the call of a distribution, whose own parameters may be other unknowns; empty for a flat prior
 * @param size the number of its items; 0 if it is one number
 * @param bounds limits beside those of the prior
 * @param starts one for all, or one for each item, or for one number one for each chain; none if they are to be drawn
 */
public record Unknown(String name, Optional<Source> prior, int size, Support bounds, List<Double> starts) {
    public Unknown {
        new Domain(0, BayesianModel.MOST_UNKNOWNS, true, "from 1 to " + Wording.count(BayesianModel.MOST_UNKNOWNS))
                .check("size", size);
        starts = List.copyOf(starts);
    }

    /** A number whose prior is the call of a distribution, such as {@code normal(0, 5)}. */
    public static Unknown of(String name, String prior) {
        return new Unknown(name, Optional.of(new Source(prior, KeyPath.of(name))), 0, Support.REAL_LINE, List.of());
    }

    /** A number with an improper flat prior. */
    public static Unknown flat(String name) {
        return new Unknown(name, Optional.empty(), 0, Support.REAL_LINE, List.of());
    }

    /** A vector of so many, each with the prior. */
    public Unknown times(int count) {
        return new Unknown(name, prior, (int) Domain.POSITIVE.check("size", count), bounds, starts);
    }

    /** This unknown, with values at which the chains start. */
    public Unknown startingAt(Double... values) {
        return new Unknown(name, prior, size, bounds, List.of(values));
    }

    int length() {
        return Math.max(1, size);
    }

    /** What results call one of its items, counted from 0. */
    String nameOf(int item) {
        return size == 0 ? name : name + "[" + (item + 1) + "]";
    }
}
