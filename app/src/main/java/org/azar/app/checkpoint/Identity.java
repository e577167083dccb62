package org.azar.app.checkpoint;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.azar.api.input.Wording;
import org.azar.api.state.Transfer;

/**
 * What a checkpoint belongs to.
 *
 * @param keys a digest of each key of the scenario that bears on its samples
 * @param data a digest of each data file, by name
 */
public record Identity(long seed, Map<String, String> keys, Map<String, String> data) {
    static final Identity BLANK = new Identity(0, Map.of(), Map.of());

    Identity through(Transfer transfer) {
        return new Identity(transfer.of(seed), through(keys, transfer), through(data, transfer));
    }

    private static Map<String, String> through(Map<String, String> digests, Transfer transfer) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(new TreeMap<>(digests).entrySet());
        transfer.over(
                entries,
                () -> Map.entry("", ""),
                entry -> Map.entry(transfer.of(entry.getKey()), transfer.of(entry.getValue())));
        return entries.stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first));
    }

    /** How a saved identity differs from this one, completing "it was written"; empty if it does not. */
    Optional<String> objectionTo(Identity saved) {
        List<String> changed = differences(keys, saved.keys);
        if (!changed.isEmpty()) {
            return Optional.of("for another scenario, which differs in " + Wording.allOf(changed));
        }
        changed = differences(data, saved.data);
        if (!changed.isEmpty()) {
            return Optional.of("for other data in " + Wording.allOf(changed));
        }
        return seed == saved.seed ? Optional.empty() : Optional.of("with the seed " + saved.seed + ", not " + seed);
    }

    private static List<String> differences(Map<String, String> one, Map<String, String> other) {
        Set<String> names = new TreeSet<>(Sets.union(one.keySet(), other.keySet()));
        names.removeIf(name -> Objects.equals(one.get(name), other.get(name)));
        return names.stream().map(Wording::quote).toList();
    }
}
