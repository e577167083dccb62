package org.azar.api.input;

import java.util.List;
import java.util.stream.Collectors;

/** The input was refused. The host lists the faults and exits with status 2. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    /** For one or more faults. */
    public InvalidInputException(List<Fault> faults) {
        this.faults = List.copyOf(faults);
    }

    /** For one fault, of the key at a path. */
    public InvalidInputException(KeyPath path, String message) {
        this(List.of(new Fault(path, message)));
    }

    /** Every fault that was found. */
    public List<Fault> faults() {
        return faults;
    }

    @Override
    public String getMessage() {
        return faults.stream().map(Fault::toString).collect(Collectors.joining("\n"));
    }
}
