package org.azar.api.method;

import java.util.List;
import java.util.Optional;

/**
 * What a task knows of sampling its own model. It carries out the task's own methods, and offers candidates to {@code auto}, which
 * races them against each other and against crude sampling. Each variant of a scenario has its own specialist.
 */
@FunctionalInterface
public interface Specialist {
    /**
     * The entries for a race.
     *
     * @param candidates at least one
     * @param crude the plan for the general methods to start from, if the best candidate does badly; empty if that cannot happen
     */
    record Offer(List<Candidate> candidates, Optional<Plan> crude) {
        public Offer {
            candidates = List.copyOf(candidates);
            if (candidates.isEmpty()) {
                throw new IllegalArgumentException("an offer needs at least one candidate");
            }
        }

        /** Candidates that must show in a pilot that they beat this plan. */
        public static Offer against(Plan crude, List<Candidate> candidates) {
            return new Offer(candidates, Optional.of(crude));
        }

        /** One candidate that needs no race, since theory shows that it is no worse than crude sampling, or it has no rival. */
        public static Offer only(Candidate candidate) {
            return new Offer(List.of(candidate), Optional.empty());
        }
    }

    /** What it offers to {@code auto}, given the plan that samples the task's model crudely. */
    Offer offer(Plan plan, Pilot pilot);

    /** Whether it carries out this method, which the engine then leaves alone. */
    default boolean handles(Method method) {
        return false;
    }

    /**
     * Checks the methods that the user named, quickly.
     *
     * @throws org.azar.api.input.InvalidInputException if one that it handles does not apply
     */
    default void check(List<Method> named) {}

    /** Carries out those of the named methods that it handles, and suits the model to the others. */
    default Candidate prepare(Plan plan, List<Method> named, Pilot pilot) {
        return Candidate.of(plan);
    }
}
