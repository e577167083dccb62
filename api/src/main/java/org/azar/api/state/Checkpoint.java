package org.azar.api.state;

/**
 * Where one part of a run, such as a plan or a chain, keeps its progress. Progress is any count that rises as the part goes on, and
 * what is kept is never replaced by less.
 */
public interface Checkpoint {
    /** Keeps nothing. */
    Checkpoint NONE = new Checkpoint() {
        @Override
        public boolean restore(Stateful state, long mostProgress) {
            return false;
        }

        @Override
        public void offer(Stateful state, long progress) {}

        @Override
        public void keep(Stateful state, long progress) {}
    };

    /** Restores what was kept, unless that has gone further than the part now means to, and says whether it did. */
    boolean restore(Stateful state, long mostProgress);

    /** Keeps the state if that is due. It is cheap otherwise, and should be called several times a second. */
    void offer(Stateful state, long progress);

    /** Keeps the state now, as when the part ends or is stopped. */
    void keep(Stateful state, long progress);
}
