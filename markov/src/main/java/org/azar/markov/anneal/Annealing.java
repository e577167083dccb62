package org.azar.markov.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.azar.api.distribution.Domain;
import org.azar.api.model.RandomSource;
import org.azar.api.run.RunControl;
import org.azar.rng.RandomStream;

/**
 * Independent searches for the least cost, each of which cools from its own start and ends by going only downhill from its best state.
 * Nothing shows that the best that they find is the best that there is.
 *
 * @param steps the moves that each search tries
 */
public record Annealing(Schedule schedule, long steps, int restarts) {
    private static final int STAGES = 1000;
    private static final int QUENCH = 40;

    /** A state, its cost, and the history of the search that found it. */
    public record Found<S>(S state, double cost, List<Stage> course) {}

    /** How a search stood after so many steps. */
    public record Stage(long steps, double temperature, double cost, double best) {}

    public Annealing {
        new Domain(1, 1e15, true, "from 1 to 1e15").check("the steps", (double) steps);
        new Domain(1, 10_000, true, "from 1 to 10,000").check("restarts", restarts);
    }

    /** What each search finds, the least cost first. They end early, with what they have, if told to stop. */
    public <S> List<Found<S>> minimize(Function<RandomSource, Landscape<S>> landscapes, long seed, RunControl control) {
        List<Found<S>> found = control.inParallel(restarts, restart -> {
            RandomSource random = RandomStream.of(seed, restart);
            return search(landscapes.apply(random), random, control);
        });
        return found.stream().sorted(Comparator.comparingDouble(Found::cost)).toList();
    }

    private <S> Found<S> search(Landscape<S> landscape, RandomSource random, RunControl control) {
        double first = schedule.start()
                .orElseGet(() -> Math.max(landscape.hot(random), schedule.end().orElse(0)));
        double last = schedule.end().orElse(first * landscape.cooling());
        S best = landscape.state();
        double least = landscape.cost();
        List<Stage> course = new ArrayList<>();
        long step = 0;
        for (int stage = 1; stage <= STAGES && !control.stopRequested(); stage++) {
            if (stage == STAGES - QUENCH + 1) {
                landscape.restore(best);
            }
            double temperature =
                    stage > STAGES - QUENCH ? 0 : schedule.at(step, steps - steps * QUENCH / STAGES, first, last);
            for (long end = steps * stage / STAGES;
                    step < end && ((step & 0xFFFF) != 0 || !control.stopRequested());
                    step++) {
                double change = landscape.propose(random);
                if (change <= 0 || (change < 30 * temperature && change < temperature * random.nextExponential())) {
                    // A state is copied only when the search is about to leave its best behind.
                    if (change > 0 && landscape.cost() < least) {
                        least = landscape.cost();
                        best = landscape.state();
                    }
                    landscape.accept();
                }
            }
            if (landscape.cost() < least) {
                least = landscape.cost();
                best = landscape.state();
            }
            course.add(new Stage(step, temperature, landscape.cost(), least));
        }
        landscape.restore(best);
        return new Found<>(best, landscape.cost(), course);
    }
}
