package org.azar.api.result;

/** The input was valid but the run could not give an answer, as when an output is NaN. The host exits with status 1. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunFailedException(String message) {
        super(message);
    }

    public RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
