package org.azar.api.result;

/** How a run ended. */
public enum Status {
    /** It did all that was asked. */
    DONE,
    /** It ran out of samples or time before its target. */
    BUDGET,
    /** It was told to stop. */
    INTERRUPTED
}
