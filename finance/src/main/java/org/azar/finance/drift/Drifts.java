package org.azar.finance.drift;

import static org.azar.rng.numeric.LinearAlgebra.dot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.finance.path.Shocks;
import org.azar.rng.Columns;
import org.azar.rng.numeric.MixtureWeights;

/**
 * A Gaussian mixture proposal that shifts each path by one of some drifts, chosen at random by their shares. The estimators' general
 * mixture cannot stand in for it without losing the work in released checkpoints: this one takes no coordinate for a lone drift, leaves
 * its shares unscaled, and puts them in the exponent, and each of those shows in the bits of a batch.
 */
public record Drifts(List<Mode> modes) implements Proposal {
    /** A drift, and its share of the paths. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Mode(double[] drift, double share) {}

    /** The drift with the largest share. */
    public double[] main() {
        return modes.get(0).drift;
    }

    /** This mixture, with a share of paths left unshifted, which bounds every weight. */
    public Drifts defended(double share) {
        return new Drifts(Stream.concat(
                        modes.stream().map(mode -> new Mode(mode.drift, mode.share * (1 - share))),
                        Stream.of(new Mode(new double[main().length], share)))
                .toList());
    }

    @Override
    public int scratchColumns() {
        return modes.size() + 1;
    }

    @Override
    public void move(Shocks shocks, Draws draws, double[][] scratch, double[] logWeights) {
        int size = shocks.size();
        double[] levels = scratch[modes.size()];
        if (modes.size() > 1) {
            draws.uniform(levels);
        }
        double from = 0;
        for (int k = 0; k < modes.size(); k++) {
            double to = k == modes.size() - 1 ? 1 : from + modes.get(k).share;
            for (int path = 0; path < size; path++) {
                scratch[k][path] = modes.size() == 1 || (levels[path] > from && levels[path] <= to) ? 1 : 0;
            }
            for (int i = 0; i < shocks.dimension(); i++) {
                Columns.addScaled(scratch[k], modes.get(k).drift[i], shocks.column(i), size);
            }
            from = to;
        }

        for (int k = 0; k < modes.size(); k++) {
            double[] drift = modes.get(k).drift;
            Arrays.fill(scratch[k], Math.log(modes.get(k).share) - dot(drift, drift) / 2);
            for (int i = 0; i < drift.length; i++) {
                Columns.addScaled(shocks.column(i), drift[i], scratch[k], size);
            }
        }
        MixtureWeights.logWeights(scratch, modes.size(), k -> 1, levels, logWeights, size);
    }
}
