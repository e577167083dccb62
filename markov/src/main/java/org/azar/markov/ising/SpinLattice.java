package org.azar.markov.ising;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;
import org.azar.api.result.RunFailedException;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.rng.RandomStream;

/** One lattice at one temperature. One more site, always 1, stands for all that lie beyond a plus boundary. */
final class SpinLattice implements Stateful {
    private static final int WARM_UP = 500;

    /** The most updates of a spin that one exact draw may take. */
    private static final long MOST_UPDATES = 1L << 28;

    private final Ising model;
    private final Ising.Dynamics dynamics;
    private final RandomSource random;
    private final int sites;
    private final int[] neighbours;
    private final byte[] spins;
    private final int[] cluster;
    private final double[] uniforms;

    /** By half the sum of a site's neighbours, plus 2: its probability of being 1, and of flipping from 1. */
    private final double[] upProbabilities = new double[5];

    private final double[] flipProbabilities = new double[5];
    private final double bondProbability;
    private int clustersPerStep = 1;

    /** What the warm-up has done. */
    private int sweeps;

    private long flipped;
    private long clusters;

    SpinLattice(Ising model, double beta, Ising.Dynamics dynamics, RandomSource random) {
        this.model = model;
        this.dynamics = dynamics;
        this.random = random;
        int size = model.size();
        sites = size * size;
        IntBinaryOperator site = (row, column) ->
                model.boundary() == Ising.Boundary.PLUS && (Math.min(row, column) < 0 || Math.max(row, column) == size)
                        ? sites
                        : Math.floorMod(row, size) * size + Math.floorMod(column, size);
        neighbours = IntStream.range(0, sites)
                .flatMap(i -> IntStream.of(
                        site.applyAsInt(i / size, i % size + 1),
                        site.applyAsInt(i / size + 1, i % size),
                        site.applyAsInt(i / size, i % size - 1),
                        site.applyAsInt(i / size - 1, i % size)))
                .toArray();
        double strength = beta * model.coupling();
        Arrays.setAll(upProbabilities, k -> 1 / (1 + Math.exp(-4 * strength * (k - 2))));
        Arrays.setAll(flipProbabilities, k -> Math.exp(-4 * strength * (k - 2)));
        bondProbability = -Math.expm1(-2 * strength);
        spins = new byte[sites + 1];
        cluster = new int[sites];
        uniforms = new double[sites];
        // A cold lattice starts in order, since a random one may freeze into stripes.
        for (int i = 0; i < sites; i++) {
            boolean ordered = strength > 0 || (i / size + i % size) % 2 == 0;
            boolean up = beta < model.criticalBeta() ? random.nextBoolean() : ordered;
            spins[i] = (byte) (up ? 1 : -1);
        }
        spins[sites] = 1;
    }

    void warmUp(BooleanSupplier stop) {
        for (; sweeps < WARM_UP && dynamics != Ising.Dynamics.CFTP && !stop.getAsBoolean(); sweeps++) {
            if (dynamics != Ising.Dynamics.WOLFF) {
                step();
                continue;
            }
            for (long goal = flipped + sites; flipped < goal; clusters++) {
                flipped += flipCluster();
            }
            // The number is fixed beforehand, since stopping by the clusters' sizes would favour ordered states.
            clustersPerStep = (int) Math.max(1, clusters * sites / flipped);
        }
    }

    void step() {
        switch (dynamics) {
            case METROPOLIS -> metropolis();
            case GIBBS -> {
                random.uniforms(uniforms, sites);
                heatBath(spins);
            }
            case WOLFF -> {
                for (int i = 0; i < clustersPerStep; i++) {
                    flipCluster();
                }
            }
            case CFTP -> fromThePast();
        }
    }

    private int field(byte[] state, int site) {
        return state[neighbours[4 * site]]
                + state[neighbours[4 * site + 1]]
                + state[neighbours[4 * site + 2]]
                + state[neighbours[4 * site + 3]];
    }

    /** The number of tries is odd or even at random, or at infinite temperature the parity of the spins would never change. */
    private void metropolis() {
        random.uniforms(uniforms, sites);
        for (int i = random.nextInt(2); i < sites; i++) {
            int site = (int) (((random.nextLong() >>> 32) * sites) >>> 32);
            if (uniforms[i] < flipProbabilities[spins[site] * field(spins, site) / 2 + 2]) {
                spins[site] = (byte) -spins[site];
            }
        }
    }

    private void heatBath(byte[] state) {
        for (int site = 0; site < sites; site++) {
            state[site] = (byte) (uniforms[site] < upProbabilities[(field(state, site) >> 1) + 2] ? 1 : -1);
        }
    }

    /** Returns the cluster's size. One that bonds to the boundary cannot flip. */
    private int flipCluster() {
        cluster[0] = random.nextInt(sites);
        byte sign = spins[cluster[0]];
        spins[cluster[0]] = (byte) -sign;
        int size = 1;
        for (int done = 0; done < size; done++) {
            for (int k = 0; k < 4; k++) {
                int other = neighbours[4 * cluster[done] + k];
                if (spins[other] != sign || random.nextUniform() >= bondProbability) {
                    continue;
                }
                if (other == sites) {
                    for (int i = 0; i < size; i++) {
                        spins[cluster[i]] = sign;
                    }
                    return size;
                }
                spins[other] = (byte) -sign;
                cluster[size++] = other;
            }
        }
        return size;
    }

    /** Runs the highest and lowest states from ever earlier, on the same numbers for the same times, until they meet. */
    private void fromThePast() {
        long seed = random.nextLong();
        byte[] lowest = spins.clone();
        for (int epochs = 2; (long) sites << epochs <= MOST_UPDATES; epochs++) {
            Arrays.fill(spins, (byte) 1);
            Arrays.fill(lowest, 0, sites, (byte) -1);
            for (int epoch = epochs - 1; epoch >= 0; epoch--) {
                RandomSource past = RandomStream.of(seed, epoch);
                for (int sweep = 0; sweep < 1 << epoch; sweep++) {
                    past.uniforms(uniforms, sites);
                    heatBath(spins);
                    heatBath(lowest);
                }
            }
            if (Arrays.equals(spins, lowest)) {
                return;
            }
        }
        throw new RunFailedException("the highest and lowest states did not meet within "
                + Wording.count(MOST_UPDATES / sites) + " sweeps, as happens on a cold lattice; use the method wolff");
    }

    /** Writes the energy and then the magnetization, per site. */
    void measure(double[] numbers, int first) {
        long doubledBonds = 0;
        long total = 0;
        for (int site = 0; site < sites; site++) {
            doubledBonds += spins[site] * field(spins, site);
            total += spins[site];
        }
        int size = model.size();
        boolean plus = model.boundary() == Ising.Boundary.PLUS;
        for (int i = 0; plus && i < size; i++) {
            doubledBonds += spins[i] + spins[sites - 1 - i] + spins[i * size] + spins[i * size + size - 1];
        }
        numbers[first] = -model.coupling() * (double) doubledBonds / 2 / sites;
        numbers[first + 1] = (double) (plus ? total : Math.abs(total)) / sites;
    }

    int[] snapshot() {
        return IntStream.range(0, sites).map(site -> spins[site]).toArray();
    }

    @Override
    public void transfer(Transfer transfer) {
        transfer.over(spins);
        sweeps = transfer.of(sweeps);
        flipped = transfer.of(flipped);
        clusters = transfer.of(clusters);
        clustersPerStep = transfer.of(clustersPerStep);
    }
}
