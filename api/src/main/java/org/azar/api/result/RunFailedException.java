package org.azar.api.result;

/** The input was valid but the run could not give an answer, as when an output is NaN. The host exits with status 1. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message is shown to the user as it stands. */
    public RunFailedException(String message) {
        super(message);
    }

    /** The cause is shown only with {@code -v}. */
    public RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
