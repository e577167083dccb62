package org.azar.api.plugin;

import java.util.List;
import org.azar.api.distribution.Form;

/**
 * A family of distributions, which formulas call by name.
 *
 * @param forms the ways to state a member, the usual one first
 */
public record Family(String name, Manual manual, List<Form> forms) implements Contribution {
    public Family {
        forms = List.copyOf(forms);
        if (forms.isEmpty()) {
            throw new IllegalArgumentException("the family " + name + " needs at least one form");
        }
    }

    /** A family with its {@link Manual}'s summary and example. */
    public static Family of(String name, String summary, String example, Form... forms) {
        return new Family(name, new Manual(summary, example), List.of(forms));
    }
}
