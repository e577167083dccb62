package org.azar.estimators.pilot;

import java.util.Map;
import java.util.OptionalLong;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.model.RandomSource;
import org.azar.api.result.Estimate;
import org.azar.estimators.engine.Engine;
import org.azar.estimators.engine.Goal;
import org.azar.rng.RandomStream;

/** The pilot runs of one simulation: their seeds, and the evaluations that they have spent. */
public final class Pilots implements Pilot {
    private final long seed;
    private final Goal goal;

    private long streams;
    private long trials;
    private long spent;

    public Pilots(long seed, Goal goal) {
        this.seed = seed;
        this.goal = goal;
    }

    /** A seed that nothing else in the run has. */
    public long nextSeed() {
        return RandomStream.deriveSeed(seed, streams++);
    }

    public long spent() {
        return spent;
    }

    /** Tries a finished plan. Trials have seeds of their own, so one that changes no choice changes no digit either. */
    Engine.Outcome trial(Plan plan, long samples) {
        return outcome(plan, RandomStream.deriveSeed(seed, Long.MIN_VALUE + trials++), samples);
    }

    private Engine.Outcome outcome(Plan plan, long pilotSeed, long samples) {
        // A pilot is too brief to be watched or to share among threads.
        Engine.Outcome outcome = Engine.run(plan, pilotSeed, Goal.brief(samples, goal.confidence()), () -> 1);
        spent += outcome.samples();
        return outcome;
    }

    @Override
    public RandomSource newStream() {
        return RandomStream.of(nextSeed(), 0);
    }

    @Override
    public Map<String, Estimate> run(Plan plan, long samples) {
        return outcome(plan, nextSeed(), samples).estimates();
    }

    @Override
    public void spend(long evaluations) {
        spent += evaluations;
    }

    @Override
    public OptionalLong plannedSamples() {
        return goal.target().isPresent() ? OptionalLong.empty() : OptionalLong.of(goal.samples());
    }

    @Override
    public boolean stopRequested() {
        return goal.deadline().hasPassed();
    }
}
