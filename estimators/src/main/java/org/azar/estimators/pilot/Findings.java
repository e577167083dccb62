package org.azar.estimators.pilot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Warning;

/** What the audits of {@code auto} have learnt of a run's outputs. */
public final class Findings {
    /** What a user can do about a cause that {@code auto} has not sampled. */
    public static final String ADVICE = "Ask for what it adds as an output of its own";

    private final Set<String> doubted = new HashSet<>();
    private final Map<String, String> unsampled = new HashMap<>();
    private final Map<String, List<Way>> ways = new HashMap<>();

    /** One way in which a rare output comes about: its share of the whole, and the inputs that are unusual there. */
    public record Way(double share, String inputs) {}

    /** Notes that an output may have a cause which its sampler misses, so that the run must be reviewed. */
    public void doubt(String output) {
        doubted.add(output);
    }

    public boolean isDoubted(String output) {
        return doubted.contains(output);
    }

    /** Notes that an output has a cause that matters, and that no proposal could be fitted to. */
    public void leaveUnsampled(String output, String inputs) {
        unsampled.put(output, inputs);
    }

    /** The warning of such a cause. */
    public Optional<Warning> warningOf(String output) {
        return Optional.ofNullable(unsampled.get(output))
                .map(inputs -> new Warning(
                        "rare-cause",
                        "it has a rare cause that could not be sampled well, so the interval may be wrong. That was seen where %s. %s."
                                .formatted(inputs, ADVICE)));
    }

    public void explain(String output, List<Way> found) {
        ways.put(output, found);
    }

    /** The ways of some outputs; empty if none has any. */
    public Optional<Table> table(List<String> outputs) {
        List<List<Value>> rows = outputs.stream()
                .flatMap(output -> ways.getOrDefault(output, List.of()).stream()
                        .map(way -> List.of(
                                Value.of(output), Value.of(Math.rint(100 * way.share) / 100), Value.of(way.inputs))))
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Table.of(List.of("output", "share", "design_point"), rows));
    }
}
