package org.azar.api.run;

import org.azar.api.input.InvalidInputException;
import org.azar.api.result.Result;

/** A question that is ready to be answered, such as a price or a probability of ruin. The libraries' entry classes are all run through it. */
public interface Problem {
    /**
     * Checks the settings against the question, and makes a job that has not started.
     *
     * @throws InvalidInputException if a formula is at fault, or a method does not apply
     */
    Job job(RunSettings settings, RunControl control);

    /** Runs on every core. Throws as {@link #job} and {@link Job#run} do. */
    default Result run(RunSettings settings) {
        return run(settings, RunControl.EVERY_CORE);
    }

    /** Runs under a control, which sets the threads and can watch or stop the run. */
    default Result run(RunSettings settings, RunControl control) {
        return job(settings, control).run();
    }
}
