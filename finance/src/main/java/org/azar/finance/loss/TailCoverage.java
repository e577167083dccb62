package org.azar.finance.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.finance.quadratic.Quadratic;
import org.azar.finance.quadratic.TiltMixture;
import org.azar.rng.StandardNormal;
import org.azar.rng.distribution.Distributions;

/**
 * Looks for large losses that a tilt would seldom draw, such as those of short options far from the money, which have next to no
 * delta or gamma. It moves one asset at a time, with the others following as they are correlated.
 */
public final class TailCoverage {
    private static final double[] SCORES =
            DoubleStream.iterate(1, score -> score < 9, score -> score * 1.15).toArray();

    /** A way to the event with less than this share of its probability does not matter. */
    private static final double NEGLIGIBLE = 1e-3;

    /** A good tilt gives terms whose second moment is a few times the square of the probability. */
    private static final double TOLERATED = 30;

    private final Book book;

    /** The moves of each asset in turn: down and up, by each score. */
    private final List<Probe> probes = new ArrayList<>();

    private record Probe(int asset, double probability, double mixing, double value, double loss) {}

    /** The form is the one that is tilted. */
    public TailCoverage(Book book, Quadratic form, Pilot pilot) {
        this.book = book;
        Distribution change = form.isNormal() ? Distributions.normal(0, 1) : Distributions.studentT(form.df(), 0, 1);
        double[] moves = DoubleStream.of(SCORES)
                .map(score -> change.inverseSurvival(StandardNormal.cdf(-score)))
                .flatMap(move -> DoubleStream.of(-move, move))
                .toArray();
        Book.Valuer valuer = book.new Valuer();
        int assets = book.portfolio().market().assets().size();
        int perBatch = Draws.CAPACITY / moves.length;
        double[][] factors = new double[form.factors()][Draws.CAPACITY];
        double[] losses = new double[Draws.CAPACITY];
        double[] values = new double[Draws.CAPACITY];
        for (int first = 0; first < assets; first += perBatch) {
            int size = Math.min(perBatch, assets - first) * moves.length;
            for (int path = 0; path < size; path++) {
                double[] direction = book.towards(first + path / moves.length);
                for (int k = 0; k < direction.length; k++) {
                    factors[k][path] = moves[path % moves.length] * direction[k];
                }
            }
            valuer.losses(factors, losses, size);
            form.evaluate(factors, values, size);
            for (int path = 0; path < size; path++) {
                double move = moves[path % moves.length];
                double probability = StandardNormal.cdf(-SCORES[path % moves.length / 2]);
                double mixing = 1 / (1 + move * move / form.df());
                probes.add(new Probe(first + path / moves.length, probability, mixing, values[path], losses[path]));
            }
        }
        pilot.spend(probes.size());
    }

    /**
     * An asset whose move takes the loss beyond a threshold, on one side, where the mixture gives too much weight for an event of this
     * probability.
     *
     * @param usualExcess how far beyond the threshold most of the event lies, if a loss counts by its excess; infinite if not
     */
    public Optional<String> of(
            TiltMixture mixture, double threshold, double side, double probability, double usualExcess) {
        for (Probe probe : probes) {
            double excess = side * (probe.loss - threshold);
            double size = Math.max(1, excess / usualExcess);
            double square =
                    probe.probability * Math.pow(size, 2) * Math.exp(mixture.logWeight(probe.mixing, probe.value));
            if (excess > 0
                    && probe.probability * size > NEGLIGIBLE * probability
                    && square > TOLERATED * probability * probability) {
                return Optional.of(
                        book.portfolio().market().assets().get(probe.asset).name());
            }
        }
        return Optional.empty();
    }
}
