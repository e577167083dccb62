package org.azar.api.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Warning;

/** A run that has been checked, and is ready to start. */
@FunctionalInterface
public interface Job {
    /** How far a job's work can be divided. */
    enum Kind {
        /** Not at all. */
        WHOLE,
        /** It keeps checkpoints. */
        RESUMABLE,
        /** Its long work is on the block engine, which keeps checkpoints and can use a cluster. */
        BLOCKS
    }

    /** A job of a kind, which takes no variants. */
    static Job of(Kind kind, Supplier<Result> work) {
        return new Job() {
            @Override
            public Result run() {
                return work.get();
            }

            @Override
            public Kind kind() {
                return kind;
            }
        };
    }

    default Kind kind() {
        return Kind.WHOLE;
    }

    /**
     * Does the work.
     *
     * @throws RunFailedException if there is no answer to give
     */
    Result run();

    /**
     * This run together with what-ifs, on common random numbers.
     *
     * @param variants jobs of changed problems of the same class, by name
     */
    default Job against(Map<String, Job> variants) {
        throw new InvalidInputException(KeyPath.of("variants"), "this run cannot have variants; run each with --set");
    }

    /** This job, with a step that adds to its result. The step is not taken for a variant, so warnings belong in {@link #withWarnings}. */
    default Job andThen(UnaryOperator<Result> step) {
        return new FollowedJob(this, step, result -> List.of());
    }

    /**
     * This job, with a check that adds warnings to its result. If the job runs as a variant, the check sees a result with that
     * variant's estimates and the run's status and sampling, and its warnings name the variant.
     */
    default Job withWarnings(Function<Result, List<Warning>> check) {
        return new FollowedJob(this, UnaryOperator.identity(), check);
    }
}
