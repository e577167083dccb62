package org.azar.estimators.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.estimators.design.Scores;
import org.azar.formula.Event;
import org.azar.formula.FormulaModel;

/**
 * Finds points in every region of an event. Many climbers each make moves that leave the standard normal distribution unchanged,
 * and keep those that do not lower their branch's margin. Unlike the particles of subset simulation they are never
 * resampled, so a region keeps its climbers however small its share of the probability is on the way.
 */
public final class Climb {
    private static final int FEWEST_PER_BRANCH = 12;
    private static final int MOST_STEPS = 6000;
    private static final int SETTLING_STEPS = 10;

    /** A climber that has not risen for so many steps is at the top of a hill, or lost on a plain. */
    private static final int PATIENCE = 120;

    private static final int TIES_BEFORE_LEAPING = 8;

    private final LimitState.Reader reader;
    private final Pilot pilot;
    private final RandomSource random;
    private final int dimension;
    private final double[] noise;

    private static final class Climber {
        private final int branch;
        private double[] point;
        private double[] trial;
        private double margin = Double.NEGATIVE_INFINITY;
        private double stride = 1;
        private int idle;
        private int ties;
        private int settling = SETTLING_STEPS;
        private boolean leaping;

        Climber(int branch, int dimension) {
            this.branch = branch;
            point = new double[dimension];
            trial = new double[dimension];
        }
    }

    private Climb(LimitState limitState, Pilot pilot) {
        this.pilot = pilot;
        reader = limitState.reader();
        random = pilot.newStream();
        dimension = limitState.dimension();
        noise = new double[dimension];
    }

    /** A few points at which a column leaves its usual value; none if the search fails. */
    public static List<double[]> into(FormulaModel model, int dimension, String column, double usual, Pilot pilot) {
        var event = new Event.Any(List.of(new Event.Above(column, usual), new Event.Below(column, usual)));
        return search(new LimitState(model, dimension, event, pilot), FEWEST_PER_BRANCH, Long.MAX_VALUE, pilot);
    }

    /** Points inside the event; none if the search fails. If it passes its allowance of evaluations, it goes on with fewer climbers. */
    static List<double[]> search(LimitState limitState, int climbers, long allowance, Pilot pilot) {
        int each = Math.max(FEWEST_PER_BRANCH, climbers / Math.max(1, limitState.branches()));
        List<Climber> active = IntStream.range(0, each * limitState.branches())
                .mapToObj(i -> new Climber(i % limitState.branches(), limitState.dimension()))
                .collect(Collectors.toCollection(ArrayList::new));
        var climb = new Climb(limitState, pilot);
        List<double[]> found = new ArrayList<>();
        long spent = 0;
        int lastStep = MOST_STEPS;
        for (int step = 0; step < lastStep && !active.isEmpty() && !pilot.stopRequested(); step++) {
            for (int from = 0; from < active.size(); from += Draws.CAPACITY) {
                climb.move(active.subList(from, Math.min(active.size(), from + Draws.CAPACITY)));
            }
            spent += active.size();
            active.stream().filter(climber -> climber.settling == 0).forEach(climber -> found.add(climber.point));
            active.removeIf(climber -> climber.settling == 0 || climber.idle > PATIENCE);
            if (found.size() > each / 5) {
                // The steps to a region grow with the square of its distance, so one that takes far longer has no
                // weight.
                lastStep = Math.min(lastStep, 4 * step + 100);
            }
            if (spent > allowance && found.isEmpty() && active.size() > 4 * FEWEST_PER_BRANCH * limitState.branches()) {
                active.subList(active.size() / 2, active.size()).clear();
                each /= 2;
                spent = allowance / 2;
            }
        }
        return found;
    }

    private void move(List<Climber> batch) {
        for (int path = 0; path < batch.size(); path++) {
            Climber climber = batch.get(path);
            // Where the margin is flat, only a leap far beyond the usual range can find a higher step.
            climber.leaping = climber.margin <= 0 && climber.ties >= TIES_BEFORE_LEAPING && !climber.leaping;
            double stride = climber.leaping ? Math.scalb(1.0, random.nextInt(4)) : climber.stride;
            double keep = climber.leaping ? 1 : Math.sqrt(1 - stride * stride);
            random.normals(noise, dimension);
            for (int i = 0; i < dimension; i++) {
                double score = keep * climber.point[i] + stride * noise[i];
                climber.trial[i] =
                        score > Scores.FARTHEST ? Scores.FARTHEST : score < -Scores.FARTHEST ? -Scores.FARTHEST : score;
            }
            reader.put(path, climber.trial);
        }
        reader.evaluate(batch.size(), random);
        pilot.spend(batch.size());
        for (int path = 0; path < batch.size(); path++) {
            judge(batch.get(path), reader.nearness(batch.get(path).branch, path));
        }
    }

    private static void judge(Climber climber, double margin) {
        boolean inside = climber.margin > 0;
        boolean rose = margin > climber.margin;
        boolean tied = margin == climber.margin;
        boolean accepted = inside ? margin > 0 : rose || (tied && !climber.leaping);
        if (accepted) {
            double[] old = climber.point;
            climber.point = climber.trial;
            climber.trial = old;
            climber.margin = margin;
        }
        if (!climber.leaping) {
            // These factors balance when about a quarter of the moves are kept.
            climber.stride = Math.min(1, climber.stride * (accepted ? 1.25 : 0.92));
        } else if (accepted) {
            climber.settling = 6 * SETTLING_STEPS;
        }
        climber.settling -= inside ? 1 : 0;
        climber.ties = rose ? 0 : climber.ties + (tied ? 1 : 0);
        climber.idle = rose || inside ? 0 : climber.stride < 1e-6 ? PATIENCE + 1 : climber.idle + 1;
    }
}
