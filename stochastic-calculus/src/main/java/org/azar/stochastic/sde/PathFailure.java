package org.azar.stochastic.sde;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.input.Wording;
import org.azar.stochastic.brownian.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Watches one path for the step at which a state stops being a number, and says what went wrong. */
final class PathFailure {
    private static final double HUGE = 1e20;
    private static final int MOST_SHOWN = 8;

    private final List<String> states;
    private final TimeGrid grid;
    private final double[] last;
    private @Nullable String description;

    PathFailure(List<String> states, TimeGrid grid) {
        this.states = states;
        this.grid = grid;
        last = new double[states.size()];
    }

    void see(double[][] point, int path, int step) {
        OptionalInt bad = IntStream.range(0, last.length)
                .filter(i -> !Double.isFinite(point[i][path]))
                .findFirst();
        if (description == null && bad.isPresent()) {
            double value = point[bad.getAsInt()][path];
            String subject = "the state '" + states.get(bad.getAsInt()) + "' ";
            description = step == 0 ? subject + "starts at " + Wording.number(value) : subject + afterStep(value, step);
        }
        Arrays.setAll(last, i -> point[i][path]);
    }

    private String afterStep(double value, int step) {
        String before = Wording.allOf(IntStream.range(0, Math.min(MOST_SHOWN, last.length))
                .mapToObj(i -> states.get(i) + " = " + Wording.number(last[i]))
                .toList());
        String remedy = DoubleStream.of(last).anyMatch(state -> Math.abs(state) > HUGE)
                ? "The path has exploded: take a smaller step, or check that the equation has a solution up to the horizon"
                : "A negative number under a root or a logarithm, or a division by 0, does this: write sqrt(max(x, 0)), take a"
                        + " smaller step, or use a named process such as cir";
        return "became %s in step %s, at time %s, from %s. %s"
                .formatted(Wording.number(value), Wording.count(step), Wording.number(grid.time(step)), before, remedy);
    }

    Optional<String> describe() {
        return Optional.ofNullable(description);
    }
}
