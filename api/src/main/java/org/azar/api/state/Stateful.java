package org.azar.api.state;

/** Something whose progress can be saved, and restored into another that was made in the same way. */
@FunctionalInterface
public interface Stateful {
    /** Passes all that changes through the transfer. The one method both saves and restores, so the two cannot drift apart. */
    void transfer(Transfer transfer);
}
