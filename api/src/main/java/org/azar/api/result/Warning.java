package org.azar.api.result;

import java.util.List;
import java.util.Optional;
import org.azar.api.input.Wording;

/**
 * A reason to doubt a result.
 *
 * @param code a stable name that scripts can test, such as {@code heavy-tail}
 * @param reason what was seen and what to do about it
 * @param outputs those that it concerns; empty if it concerns the whole run
 * @param variant the one in which it arose; empty for the scenario itself
 */
public record Warning(String code, String reason, List<String> outputs, Optional<String> variant) {
    public Warning {
        outputs = List.copyOf(outputs);
    }

    /** A warning about the whole run. */
    public Warning(String code, String message) {
        this(code, message, List.of(), Optional.empty());
    }

    /** This warning, about these outputs. */
    public Warning about(List<String> names) {
        return new Warning(code, reason, names, variant);
    }

    /** This warning, as one of a variant. */
    public Warning inVariant(String name) {
        return new Warning(code, reason, outputs, Optional.of(name));
    }

    /** The reason, after the names of the variant and the outputs. */
    public String message() {
        String where = variant.isPresent() ? "in the variant " + Wording.quote(variant.get()) + ", " : "";
        return where + (outputs.isEmpty() ? "" : Wording.allOf(outputs) + ": ") + reason;
    }
}
