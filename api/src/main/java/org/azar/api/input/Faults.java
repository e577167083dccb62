package org.azar.api.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers faults so that the user hears of all of them at once. Not thread-safe. */
public final class Faults {
    private final Set<Fault> found = new LinkedHashSet<>();

    /** No faults yet. */
    public Faults() {}

    /** Notes a fault. */
    public void add(Fault fault) {
        found.add(fault);
    }

    /** Notes a fault of the key at a path. */
    public void add(KeyPath path, String message) {
        add(new Fault(path, message));
    }

    /** Runs a step; if it refuses its input, keeps the faults and returns nothing. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException refusal) {
            found.addAll(refusal.faults());
            return Optional.empty();
        }
    }

    /** As {@link #attempt(Supplier)}, for a step that also refuses by {@link IllegalArgumentException}, which is laid at a path. */
    public <T> Optional<T> attempt(KeyPath path, Supplier<T> step) {
        return attempt(() -> InvalidInputException.at(path, step));
    }

    /** How many have been noted. */
    public int count() {
        return found.size();
    }

    /** Those that have been noted. */
    public List<Fault> list() {
        return List.copyOf(found);
    }

    /** Throws an {@link InvalidInputException} with every fault, if there is any. */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(list());
        }
    }
}
