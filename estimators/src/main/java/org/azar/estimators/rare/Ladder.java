package org.azar.estimators.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Pilot;
import org.azar.api.method.Replication;
import org.azar.api.method.Weighting;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.estimators.design.Scores;
import org.azar.rng.Columns;
import org.azar.rng.RandomStream;

/**
 * Subset simulation on levels that a pilot has fixed, which makes it unbiased. Each batch is one independent population, so
 * the error comes from the spread among populations, and holds however slowly the particles mix.
 */
final class Ladder implements Design {
    /** The share of the particles that pass each level. */
    private static final double PASSING = 0.2;

    private static final double USUAL_ACCEPTANCE = 0.35;
    private static final double SMALLEST_CHANCE = 1e-290;

    private final Gauge gauge;
    private final List<Rung> rungs = new ArrayList<>();
    private final Particles last;
    private double chance = 1;

    private record Rung(double level, double stride) {}

    /** Climbs until the event is common among the particles, or no level is left. */
    static Ladder toEvent(Gauge gauge, Pilot pilot) {
        return new Ladder(gauge, 0, SMALLEST_CHANCE, pilot);
    }

    /** Climbs until the next level would have less than this chance, or none is left. */
    static Ladder toChance(Gauge gauge, double chance, Pilot pilot) {
        return new Ladder(gauge, Double.POSITIVE_INFINITY, chance, pilot);
    }

    private Ladder(Gauge gauge, double ceiling, double leastChance, Pilot pilot) {
        this.gauge = gauge;
        last = new Particles(gauge, new double[gauge.dimension()][Draws.CAPACITY]);
        RandomSource random = pilot.newStream();
        last.scatter(random);
        double stride = 0.7;
        while (chance * PASSING > leastChance && !pilot.stopRequested()) {
            double[] margins = last.sortedMargins();
            double level = margins[(int) ((1 - PASSING) * margins.length)];
            double top = margins[margins.length - 1];
            // If the best are tied, the level goes just under them.
            level = level < top ? level : Math.nextDown(top);
            if (!(level < ceiling) || margins[0] > level || margins[0] == top) {
                break;
            }
            rungs.add(new Rung(level, stride));
            chance *= last.select(level, random);
            stride = Math.min(1, stride * Math.exp(last.move(level, stride, random) - USUAL_ACCEPTANCE));
        }
        pilot.spend((long) Draws.CAPACITY * cost());
    }

    int levels() {
        return rungs.size();
    }

    /** The evaluations behind each final particle. */
    int cost() {
        return 2 + Particles.MOVES * rungs.size();
    }

    /** The value of a column beyond which, on one side, the pilot puts this chance. */
    double valueLeaving(double wanted, String column, double side, Pilot pilot) {
        double[] inwards = DoubleStream.of(last.values(column, pilot.newStream()))
                .map(value -> -side * value)
                .sorted()
                .toArray();
        return -side * inwards[(int) Math.min(inwards.length - 1, wanted / chance * inwards.length)];
    }

    @Override
    public Replication replication() {
        return new Replication.Units(Draws.CAPACITY);
    }

    @Override
    public Weighting weighting() {
        return Weighting.PLAIN;
    }

    @Override
    public Feed feed() {
        return new Populations();
    }

    private final class Populations extends Scores implements Feed {
        private final Particles particles = new Particles(gauge, columns());
        private RandomSource random = RandomStream.of(0, 0);
        private double logChance;

        Populations() {
            super(gauge.dimension());
        }

        @Override
        public void start(Block block) {
            random = RandomStream.of(block.seed(), block.index());
        }

        @Override
        public void next(int size) {
            particles.scatter(random);
            logChance = 0;
            for (Rung rung : rungs) {
                logChance += Math.log(particles.select(rung.level, random));
                particles.move(rung.level, rung.stride, random);
            }
            rewind(size, random);
        }

        @Override
        public void addLogWeights(double[] logWeights) {
            Columns.affine(logWeights, 1, logChance, logWeights, size());
        }
    }
}
