package org.azar.markov.mcmc;

import java.util.Optional;
import java.util.stream.IntStream;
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
                throw new InvalidInputException(
                        startOf(unknown),
                        "expected one start, or one for each of the " + several
                                + (unknown.size() == 0 ? " chains" : " items") + ", but found "
                                + unknown.starts().size());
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
        if (!unknown.starts().isEmpty()) {
            double given = unknown.starts()
                    .get(unknown.starts().size() == 1 ? 0 : unknown.size() == 0 ? chain : coordinate.item());
            if (!Double.isFinite(coordinate.free(given))
                    || (coordinate.isWhole()
                            && !new Domain(
                                            coordinate.support().lower(),
                                            coordinate.support().upper(),
                                            true,
                                            "")
                                    .contains(given))) {
                throw new InvalidInputException(
                        startOf(unknown),
                        "the density is zero at the start %s = %s, which must lie inside its support, from %s to %s"
                                .formatted(
                                        coordinate.name(),
                                        Wording.number(given),
                                        Wording.number(coordinate.support().lower()),
                                        Wording.number(coordinate.support().upper())));
            }
            return coordinate.free(given);
        }
        Optional<Double> drawn = posterior
                .prior(coordinate.unknown())
                .filter(any -> coordinate.isWhole() || attempt % 2 == 1)
                .map(prior -> coordinate.free(prior.inverseCdf(random.nextUniform())))
                .filter(Double::isFinite);
        double near = (2 * random.nextUniform() - 1) * 2 * Math.pow(1.04, attempt) * (attempt % 4 == 2 ? 0.01 : 1);
        return drawn.orElse(
                coordinate.isWhole()
                        ? Math.max(
                                coordinate.support().lower(),
                                Math.min(coordinate.support().upper(), Math.rint(near)))
                        : near);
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
                return term.source()
                        .fault(
                                "the density is zero or undefined at the start %s, and at any other that was tried, because of %s%s; check it, or give a start"
                                        .formatted(
                                                where,
                                                term.name(),
                                                items.length > 1 ? " at its value number " + (bad + 1) : ""))
                        .toException();
            }
        }
        return new InvalidInputException(
                KeyPath.of("parameters"), "the density is zero at the start " + where + "; give a start");
    }
}
