package org.azar.markov.ising;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.markov.series.Chains;
import org.azar.markov.series.Quantity;
import org.azar.markov.series.Samples;
import org.azar.markov.series.Walker;

/**
 * Spins of 1 or -1 on a square lattice, whose energy is minus the coupling times the sum of the products of neighbours.
 *
 * @param size the spins along a side
 */
public record Ising(int size, double coupling, Boundary boundary) {
    private static final int MOST_SIZE = 2048;

    /** What lies beyond the edges. */
    public enum Boundary {
        /** The opposite edge. */
        PERIODIC,
        /** Spins that are fixed at 1. */
        PLUS
    }

    /** How the spins move. One step is about one update of every spin. */
    public enum Dynamics {
        /** Flips of spins that are picked at random. */
        METROPOLIS,
        /** The heat bath, which draws each spin in turn given its neighbours. */
        GIBBS,
        /** Wolff's (1989) flips of clusters, which stay fast at the critical point. */
        WOLFF,
        /** Exact and independent draws, by monotone coupling of the heat bath from the past. It is slow below the critical temperature. */
        CFTP
    }

    public Ising {
        new Domain(2, MOST_SIZE, true, "from 2 to " + Wording.count(MOST_SIZE)).check("size", size);
        Domain.REAL.check("coupling", coupling);
    }

    /** Onsager's critical inverse temperature of the infinite lattice. */
    public double criticalBeta() {
        return Math.log(1 + Math.sqrt(2)) / (2 * Math.abs(coupling));
    }

    /**
     * Chains for the {@code energy} and {@code magnetization} per site, at some inverse temperatures. With several, the names end as
     * {@code energy_0.4}. On a periodic lattice the magnetization is the absolute value.
     */
    public Chains chains(List<Double> betas, Dynamics dynamics) {
        if (coupling < 0 && (dynamics == Dynamics.WOLFF || dynamics == Dynamics.CFTP)) {
            throw new IllegalArgumentException("it needs a coupling of 0 or more; use gibbs or metropolis");
        }
        List<Quantity> quantities = new ArrayList<>();
        for (double beta : betas) {
            BigDecimal written = BigDecimal.valueOf(Domain.NON_NEGATIVE.check("beta", beta));
            String suffix =
                    betas.size() == 1 ? "" : "_" + written.stripTrailingZeros().toPlainString();
            quantities.add(Quantity.mean("energy" + suffix, quantities.size()));
            quantities.add(Quantity.mean("magnetization" + suffix, quantities.size()));
        }
        BiFunction<Integer, RandomSource, Walker> walkers = (index, random) -> new Lattices(betas.stream()
                .map(beta -> new SpinLattice(this, beta, dynamics, random))
                .toList());
        String method = dynamics.name().toLowerCase(Locale.ROOT);
        return new Chains(
                method, Chains.DEFAULT_COUNT, quantities.size(), walkers, quantities, dynamics == Dynamics.CFTP);
    }

    /** The last spins of the first chain of a run, row by row, at one of its inverse temperatures. */
    public static int[] snapshot(Samples samples, int betaIndex) {
        return ((Lattices) samples.walkers().get(0)).all.get(betaIndex).snapshot();
    }

    private record Lattices(List<SpinLattice> all) implements Walker, Stateful {
        @Override
        public void transfer(Transfer transfer) {
            all.forEach(spins -> spins.transfer(transfer));
        }

        @Override
        public void warmUp(BooleanSupplier stop) {
            all.forEach(spins -> spins.warmUp(stop));
        }

        @Override
        public void step(double[] numbers) {
            for (int i = 0; i < all.size(); i++) {
                all.get(i).step();
                all.get(i).measure(numbers, 2 * i);
            }
        }
    }
}
