package org.azar.markov.mcmc;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;
import org.azar.rng.Columns;
import org.azar.rng.RandomStream;

/** Finds each chain a start that has some density: the one given, or else one drawn near 0 on the coordinates' scale, or from the prior. */
final class InitialValues {
    private static final int MOST_TRIES = 300;

    private final Posterior posterior;
    private final int chains;

    /** Throws {@link InvalidInputException} if some chain has no start, and names the term that rules it out. */
    InitialValues(Posterior posterior, int chains) {
        this.posterior = posterior;
        this.chains = chains;
        for (Unknown unknown : posterior.unknowns()) {
            int several = unknown.size() == 0 ? chains : unknown.size();
            if (unknown.starts().size() > 1 && unknown.starts().size() != several) {
                String expected = "expected one start, or one for each of the " + several
                        + (unknown.size() == 0 ? " chains" : " items");
                int found = unknown.starts().size();
                throw new InvalidInputException(startOf(unknown), expected + ", but found " + found);
            }
        }
        IntStream.range(0, chains).forEach(chain -> of(chain, RandomStream.of(0, chain)));
    }

    private static KeyPath startOf(Unknown unknown) {
        return KeyPath.of("parameters", unknown.name(), "start");
    }

    double[] of(int chain, RandomSource random) {
        LogDensity density = posterior.density(true);
        double[] point = {};
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            int tries = attempt;
            point = posterior.coordinates().stream()
                    .mapToDouble(coordinate -> free(coordinate, chain % chains, tries, random))
                    .toArray();
            if (density.at(point) > Double.NEGATIVE_INFINITY) {
                return point;
            }
        }
        throw refusal(density, point);
    }

    private double free(Coordinate coordinate, int chain, int attempt, RandomSource random) {
        Unknown unknown = posterior.unknowns().get(coordinate.unknown());
        double lower = coordinate.support().lower();
        double upper = coordinate.support().upper();
        List<Double> starts = unknown.starts();
        if (!starts.isEmpty()) {
            double given = starts.get(starts.size() == 1 ? 0 : unknown.size() == 0 ? chain : coordinate.item());
            if (!Double.isFinite(coordinate.free(given))
                    || (coordinate.isWhole() && !new Domain(lower, upper, true, "").contains(given))) {
                String why = "the density is zero at the start " + coordinate.name() + " = " + Wording.number(given)
                        + ", which must lie inside its support, from " + Wording.number(lower) + " to "
                        + Wording.number(upper);
                throw new InvalidInputException(startOf(unknown), why);
            }
            return coordinate.free(given);
        }
        Optional<Distribution> prior = posterior.prior(coordinate.unknown());
        boolean fromPrior = prior.isPresent() && (coordinate.isWhole() || attempt % 2 == 1);
        double drawn = fromPrior ? coordinate.free(prior.orElseThrow().inverseCdf(random.nextUniform())) : Double.NaN;
        double near = (2 * random.nextUniform() - 1) * 2 * Math.pow(1.04, attempt) * (attempt % 4 == 2 ? 0.01 : 1);
        double fallback = coordinate.isWhole() ? Math.max(lower, Math.min(upper, Math.rint(near))) : near;
        return Double.isFinite(drawn) ? drawn : fallback;
    }

    private InvalidInputException refusal(LogDensity density, double[] point) {
        String where = Wording.allOf(IntStream.range(0, point.length)
                .mapToObj(i -> density.coordinate(i).name() + " = "
                        + Wording.number(density.coordinate(i).value(point[i])))
                .toList());
        for (int i = 0; i < posterior.terms().size(); i++) {
            double[] items = density.term(i);
            int bad = Columns.firstOutside(items, -Double.MAX_VALUE, Double.MAX_VALUE, 0, items.length);
            if (bad < items.length) {
                Posterior.Term term = posterior.terms().get(i);
                String culprit = term.name() + (items.length > 1 ? " at its value number " + (bad + 1) : "");
                String why = "the density is zero or undefined at the start " + where
                        + ", and at any other that was tried, because of " + culprit + "; check it, or give a start";
                return new InvalidInputException(term.source().path(), why);
            }
        }
        return new InvalidInputException(
                KeyPath.of("parameters"), "the density is zero at the start " + where + "; give a start");
    }
}
