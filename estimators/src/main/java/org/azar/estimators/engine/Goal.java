package org.azar.estimators.engine;

import java.util.Optional;
import org.azar.api.run.Deadline;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.estimators.statistics.Target;

/**
 * When a run ends.
 *
 * @param samples the most samples to draw
 * @param isBudget whether drawing that many means falling short, rather than being done
 */
public record Goal(long samples, boolean isBudget, Optional<Target> target, Deadline deadline, double confidence) {

    /** The goal of a run that starts now. */
    public static Goal of(RunSettings settings, RunControl control) {

        Deadline deadline = Deadline.of(settings, control);
        return new Goal(
                settings.sampleLimit(), settings.limitIsBudget(), Target.of(settings), deadline, settings.confidence());
    }

    /** So many samples, however long they take. */
    public static Goal brief(long samples, double confidence) {
        return new Goal(
                samples, false, Optional.empty(), Deadline.of(RunSettings.DEFAULT, RunControl.EVERY_CORE), confidence);
    }

    /** The goal of one of several plans that run in turn: these samples, and one of so many shares of the time that is left. */
    public Goal share(long ownSamples, int ways) {
        return new Goal(ownSamples, isBudget, target, deadline.share(ways), confidence);
    }
}
