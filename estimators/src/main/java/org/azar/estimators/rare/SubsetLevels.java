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
final class SubsetLevels implements Design {
    /** The share of the particles that pass each level. */
    private static final double PASSING = 0.2;

    private static final double USUAL_ACCEPTANCE = 0.35;
    private static final double SMALLEST_PROBABILITY = 1e-290;

    private final LimitState limitState;
    private final List<Level> levels = new ArrayList<>();
    private final Particles last;
    private double probability = 1;

    private record Level(double level, double stride) {}

    /** Climbs until the event is common among the particles, or no level is left. */
    static SubsetLevels toEvent(LimitState limitState, Pilot pilot) {
        return new SubsetLevels(limitState, 0, SMALLEST_PROBABILITY, pilot);
    }

    /** Climbs until the next level would have less than this probability, or none is left. */
    static SubsetLevels toProbability(LimitState limitState, double probability, Pilot pilot) {
        return new SubsetLevels(limitState, Double.POSITIVE_INFINITY, probability, pilot);
    }

    private SubsetLevels(LimitState limitState, double ceiling, double leastProbability, Pilot pilot) {
        this.limitState = limitState;
        last = new Particles(limitState, new double[limitState.dimension()][Draws.CAPACITY]);
        RandomSource random = pilot.newStream();
        last.scatter(random);
        double stride = 0.7;
        while (probability * PASSING > leastProbability && !pilot.stopRequested()) {
            double[] margins = last.sortedMargins();
            double level = margins[(int) ((1 - PASSING) * margins.length)];
            double top = margins[margins.length - 1];
            // If the best are tied, the level goes just under them.
            level = level < top ? level : Math.nextDown(top);
            if (!(level < ceiling) || margins[0] > level || margins[0] == top) {
                break;
            }
            levels.add(new Level(level, stride));
            probability *= last.select(level, random);
            stride = Math.min(1, stride * Math.exp(last.move(level, stride, random) - USUAL_ACCEPTANCE));
        }
        pilot.spend((long) Draws.CAPACITY * cost());
    }

    int levels() {
        return levels.size();
    }

    /** The evaluations behind each final particle. */
    int cost() {
        return 2 + Particles.MOVES * levels.size();
    }

    /** The value of a column beyond which, on one side, the pilot puts this probability. */
    double valueLeaving(double wanted, String column, double side, Pilot pilot) {
        double[] inwards = DoubleStream.of(last.values(column, pilot.newStream()))
                .map(value -> -side * value)
                .sorted()
                .toArray();
        return -side * inwards[(int) Math.min(inwards.length - 1, wanted / probability * inwards.length)];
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
        private final Particles particles = new Particles(limitState, columns());
        private RandomSource random = RandomStream.of(0, 0);
        private double logProbability;

        Populations() {
            super(limitState.dimension());
        }

        @Override
        public void start(Block block) {
            random = RandomStream.of(block.seed(), block.index());
        }

        @Override
        public void next(int size) {
            particles.scatter(random);
            logProbability = 0;
            for (Level step : levels) {
                logProbability += Math.log(particles.select(step.level, random));
                particles.move(step.level, step.stride, random);
            }
            rewind(size, random);
        }

        @Override
        public void addLogWeights(double[] logWeights) {
            Columns.affine(logWeights, 1, logProbability, logWeights, size());
        }
    }
}
