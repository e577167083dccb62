package org.azar.api.input;

import java.util.List;
import java.util.function.Supplier;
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

    /** Runs a step, and turns its {@link IllegalArgumentException} into a fault of the key at a path. */
    public static <T> T at(KeyPath path, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException misfit) {
            throw new InvalidInputException(path, String.valueOf(misfit.getMessage()));
        }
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
