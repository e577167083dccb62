package org.azar.api.run;

import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;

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

    /** This job, with a step that adds to its result. A variant's own step is not taken, since it has no result of its own. */
    default Job andThen(UnaryOperator<Result> step) {
        return new FollowedJob(this, step);
    }
}
