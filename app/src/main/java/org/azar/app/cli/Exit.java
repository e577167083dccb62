package org.azar.app.cli;

import org.azar.api.result.Status;

/** The statuses with which the host exits. */
final class Exit {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int BUDGET = 3;
    static final int INTERRUPTED = 130;

    private Exit() {}

    static int of(Status status) {
        return switch (status) {
            case DONE -> DONE;
            case BUDGET -> BUDGET;
            case INTERRUPTED -> INTERRUPTED;
        };
    }
}
