package org.azar.api.plugin;

import java.util.Map;
import java.util.function.Supplier;
import org.azar.api.data.TableReader;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;

/**
 * Turns a scenario into a run. Its constructor may ask by {@code jakarta.inject} for a {@link Catalog}, a
 * {@link TableReader} and a {@link RunControl}.
 */
public interface Task<S extends Record> {
    /**
     * Checks whatever the record's annotations cannot. It must be quick, since {@code azar check} stops here.
     *
     * @throws InvalidInputException with every fault found
     */
    Job prepare(S scenario);

    /** A run that is ready to start. */
    @FunctionalInterface
    interface Job {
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
         * @param variants jobs that the same task has prepared from changed scenarios, by name
         */
        default Job against(Map<String, Job> variants) {
            throw new InvalidInputException(
                    KeyPath.of("variants"), "this run cannot have variants; run each with --set");
        }
    }
}
