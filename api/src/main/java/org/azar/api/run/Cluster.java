package org.azar.api.run;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.azar.api.method.Block;

/**
 * Other processes that draw a run's blocks. A plan holds code and cannot be sent, so each process replays the run up to the
 * plan that is wanted. The same seed gives it the same plan, which its name confirms.
 */
public interface Cluster {
    /** One plan of a run, on the engine. */
    interface Stage {
        /** A digest of the plan's seed, design and first samples. */
        String name();

        /**
         * Draws blocks on this thread.
         *
         * @param pattern the saved empty tallies that a block fills
         * @return each block's saved tallies; none at all for a block that failed
         */
        List<byte[]> draw(byte[] pattern, List<Block> blocks);
    }

    /** Told that a stage begins. It returns the state in which the stage ended, if this process only follows one that has run it. */
    Optional<byte[]> begin(Stage stage);

    /** How many blocks it would like next. */
    int appetite();

    /** As {@link Stage#draw}, elsewhere. It returns no block if it is stopped. */
    List<byte[]> draw(Stage stage, byte[] pattern, List<Block> blocks, BooleanSupplier stop);

    /** Told the state in which a stage has ended. */
    void end(Stage stage, byte[] state);
}
