package org.azar.insurance.year;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.insurance.account.RandomTotal;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.azar.rng.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * Draws batches of years from a mixture, on one thread. One coordinate picks the proposal and any large claim, and one gives each
 * line's count; the claims come from the side stream.
 */
final class YearSampler {
    private final Mixture mixture;
    private final List<Ledger> ledgers;

    /** By proposal and line. */
    private final List<List<Samplers>> samplers;

    /** By proposal: the columns whose sum gives its density. */
    private final List<List<double[]>> statistics;

    private final int[][] years;
    private final int[] sizes;
    private final double[][] withinShare;
    private final double[] gathered = new double[Draws.CAPACITY];
    private final double[] drawn = new double[Draws.CAPACITY];

    private record Samplers(Distribution.Sampler count, Distribution.Sampler severity) {}

    YearSampler(Mixture mixture) {
        this.mixture = mixture;
        ledgers = Stream.generate(Ledger::new).limit(mixture.own().size()).toList();
        samplers = mixture.proposals().stream()
                .map(proposal -> proposal.sources().stream()
                        .map(source -> new Samplers(
                                source.count().sampler(), source.severity().sampler()))
                        .toList())
                .toList();
        statistics = mixture.proposals().stream().map(this::statisticOf).toList();
        sizes = new int[samplers.size()];
        years = new int[sizes.length][Draws.CAPACITY];
        withinShare = new double[sizes.length][Draws.CAPACITY];
    }

    private List<double[]> statisticOf(Proposal proposal) {
        if (proposal instanceof Proposal.Tilted tilted) {
            return track(tilted.total());
        }
        return proposal instanceof Proposal.Jump jump
                ? List.of(ledgers.get(jump.line()).track(jump.claim(), jump.claim()::ratios))
                : List.of();
    }

    /** The columns that will add up to a total. */
    List<double[]> track(RandomTotal total) {
        return total.parts().stream()
                .map(part -> ledgers.get(part.line()).track(part.paid().payment()))
                .toList();
    }

    Ledger ledger(int line) {
        return ledgers.get(line);
    }

    /** Begins a batch, and picks each year's proposal. */
    void begin(Draws draws) {
        ledgers.forEach(Ledger::clear);
        Arrays.fill(sizes, 0);
        if (mixture.isWeighted()) {
            draws.uniform(drawn);
        }
        for (int year = 0; year < draws.size(); year++) {
            int pick = 0;
            double level = drawn[year];
            while (pick < sizes.length - 1 && level > mixture.shares().get(pick)) {
                level -= mixture.shares().get(pick++);
            }
            withinShare[pick][sizes[pick]] = level / mixture.shares().get(pick);
            years[pick][sizes[pick]++] = year;
        }
    }

    /** Draws a line's claims, and writes their numbers. Those follow the normal scores if there are any, and else the next coordinate. */
    void drawLine(int line, Draws draws, double @Nullable [] scores, double[] counts) {
        for (int pick = 0; pick < sizes.length; pick++) {
            int size = sizes[pick];
            int[] own = years[pick];
            for (int i = 0; scores != null && i < size; i++) {
                gathered[i] = scores[own[i]];
            }
            Samplers distributions = samplers.get(pick).get(line);
            distributions.count.sample(
                    scores == null ? draws : Coordinates.atScores(gathered, Draws.of(draws.side(), size)), drawn);
            ledgers.get(line).draw(distributions.severity, draws.side(), own, drawn, size);
            for (int i = 0; i < size; i++) {
                counts[own[i]] = drawn[i];
            }
            if (mixture.proposals().get(pick) instanceof Proposal.Jump jump && jump.line() == line) {
                for (int i = 0; i < size; i++) {
                    drawn[i] = jump.claim().at(withinShare[pick][i]);
                    counts[own[i]]++;
                }
                ledgers.get(line).add(own, drawn, size);
            }
        }
    }

    /** Writes the log of each year's own density over the mixture's. */
    void logWeights(double[] out, int size) {
        Arrays.fill(out, mixture.shares().get(0));
        for (int pick = 1; pick < sizes.length; pick++) {
            Arrays.fill(drawn, 0);
            statistics.get(pick).forEach(column -> Columns.add(drawn, column, drawn, size));
            if (mixture.proposals().get(pick) instanceof Proposal.Tilted tilted) {
                for (int year = 0; year < size; year++) {
                    drawn[year] = Math.min(700, tilted.theta() * drawn[year] - tilted.cumulant());
                }
                ColumnMath.exp(drawn, drawn, size);
            }
            double claims = mixture.proposals().get(pick) instanceof Proposal.Jump jump ? jump.meanCount() : 1;
            Columns.addScaled(drawn, mixture.shares().get(pick) / claims, out, size);
        }
        ColumnMath.log(out, out, size);
        Columns.affine(out, -1, 0, out, size);
    }
}
